-- It has a row until the service has sealed the submissions that were accepted before there were seals.
create table unsealed (
    since timestamptz primary key
);
insert into unsealed values (now());

create index on assumption_document (sequence);
