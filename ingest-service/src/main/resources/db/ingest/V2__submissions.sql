create table submission (
    id          uuid primary key,
    sequence    bigint      not null unique,
    kind        text        not null,
    author      text        not null,
    reason      text,
    accepted_at timestamptz not null,
    sha256      text        not null
);

-- The bytes as they were sent, gzipped.
create table submission_file (
    submission uuid primary key references submission deferrable initially deferred,
    content    bytea not null
);

create table submission_part (
    id         uuid primary key,
    submission uuid             not null references submission deferrable initially deferred,
    segment    text collate "C" not null,
    calendar   text             not null,
    status     text             not null,
    runs       integer          not null,
    cause      text,
    unique (submission, segment)
);
create index on submission_part (segment, calendar);

create table assumption_document (
    id       uuid primary key,
    sequence bigint not null,
    segment  text collate "C",
    version  text   not null
);
create index on assumption_document (segment);
