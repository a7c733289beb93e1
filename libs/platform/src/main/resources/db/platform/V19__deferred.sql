-- Records whose work is heavy, and all that follow them for the same segment. Each goes when its effect commits.
create table deferred (
    id            bigint generated always as identity primary key,
    topic         text    not null,
    segment       text    not null,
    partition     integer not null,
    record_offset bigint  not null,
    message       bytea   not null
);
create index on deferred (segment, id);
alter table deferred alter column message set storage external;
alter table fragment alter column bytes set storage external;
