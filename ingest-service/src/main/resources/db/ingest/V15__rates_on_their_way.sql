-- A submission of exchange rates has no parts. It has a row here until the report service can read it.
create table rates_on_their_way (
    submission uuid primary key
);
