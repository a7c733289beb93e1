-- Every service's schema has these. Version numbers run across all modules, so take the next unused one.

create table outbox (
    id         bigint generated always as identity primary key,
    topic      text        not null,
    segment    text        not null,
    message    bytea       not null,
    created_at timestamptz not null default now()
) with (autovacuum_vacuum_scale_factor = 0, autovacuum_vacuum_threshold = 1000);

-- A message lives here for moments, so compressing it costs more than it saves.
alter table outbox alter column message set storage external;

create table inbox (
    event uuid primary key
);

create table fragment (
    event    uuid    not null,
    position integer not null,
    bytes    bytea   not null,
    primary key (event, position)
);
