-- Rows are only ever added. The current run of a valuation is its highest revision.
create table run (
    id             uuid primary key,
    segment        text collate "C" not null,
    valuation      date             not null,
    revision       integer          not null,
    data_revision  integer          not null,
    submission     uuid             not null,
    author         text             not null,
    accepted_at    timestamptz      not null,
    reason         text,
    recorded_at    timestamptz      not null,
    engine_version text             not null,
    seed           bigint           not null,
    -- Each is gzipped JSON.
    input          bytea            not null,
    indications    bytea            not null,
    working        bytea            not null,
    unique (segment, valuation, revision)
);
create index on run (submission, segment);
