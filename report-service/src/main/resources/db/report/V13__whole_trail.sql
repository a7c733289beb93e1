-- The digests of the rest of what ingest stores of a submission, as JSON.
create table submission_seal (
    id uuid primary key,
    sequence bigint not null,
    record text not null
);
create index on submission_seal (sequence);

-- The trail names what each entry is about by an id.
alter table feed add column id uuid not null unique default gen_random_uuid();

-- An alert has one entry when it is raised, and another when it is superseded.
create view supersession as
select id, superseded_at from alert where superseded_at is not null;

-- It has a row until the service has entered the alerts and messages that were stored before the trail covered them.
create table unsealed (
    since timestamptz primary key
);
insert into unsealed values (now());
