-- What an approved close keeps, so that no later version works it out another way. Each content is gzipped JSON.
create table close_exhibits (
    id      uuid primary key references close,
    content bytea not null
);

-- Every method's steps for a run that an approved close pins, under the run's id.
create table run_working (
    id      uuid primary key,
    content bytea not null
);
alter table run_working alter column content set storage external;
