create table submission (
    id          uuid primary key,
    sequence    bigint      not null unique,
    kind        text        not null,
    author      text        not null,
    reason      text,
    accepted_at timestamptz not null,
    sha256      text        not null,
    withdraws   uuid unique references submission
);

-- The bytes as they were sent, gzipped.
create table submission_file (
    submission uuid primary key references submission deferrable initially deferred,
    content    bytea not null
);

create table submission_review (
    submission uuid primary key references submission deferrable initially deferred,
    mapping    text  not null,
    review     bytea not null
);

create table submission_part (
    id         uuid primary key,
    submission uuid             not null references submission deferrable initially deferred,
    sequence   bigint           not null,
    segment    text collate "C" not null,
    event      bytea            not null,
    weight     integer          not null,
    released_at timestamptz,
    status     text             not null,
    runs       integer          not null,
    cause      text,
    unique (submission, segment)
);
create index on submission_part (segment, sequence);

create index on submission_part (sequence, segment) where released_at is null;
create index on submission_part (released_at) include (weight) where status = 'ACCEPTED';

-- The secret from which claims' codes are made.
create table claim_key (
    key text not null
);
insert into claim_key values (gen_random_uuid()::text || gen_random_uuid()::text);

create table dead_letter (
    id          bigint generated always as identity primary key,
    topic       text        not null,
    key         text        not null,
    cause       text        not null,
    message     bytea       not null,
    received_at timestamptz not null default now(),
    replays     integer     not null default 0
);

create table assumption_document (
    id       uuid primary key,
    sequence bigint not null,
    -- The segment, or the one whose layer it is; null for the defaults.
    segment  text collate "C",
    version  text   not null
);
create index on assumption_document (segment);
