-- Rows are only ever added. The current run of a valuation is its highest revision.
create table run (
    id             uuid primary key,
    segment        text collate "C" not null,
    -- The segment, or the one whose layer it is.
    source         text collate "C" not null,
    valuation      date             not null,
    revision       integer          not null,
    -- Every loss at this valuation was withdrawn, so there are no figures.
    withdrawn      boolean          not null,
    data_revision  integer          not null,
    submission     uuid             not null,
    author         text             not null,
    accepted_at    timestamptz      not null,
    reason         text,
    recorded_at    timestamptz      not null,
    engine_version text             not null,
    seed           bigint           not null,
    -- JSON: each method's totals, the tails, the profile and the findings.
    summary        text             not null,
    -- Each is gzipped JSON.
    input          bytea            not null,
    results        bytea            not null,
    working        bytea            not null,
    unique (segment, valuation, revision)
);
create index on run (submission, source);
alter table run alter column input set storage external, alter column results set storage external,
    alter column working set storage external;

-- Each segment at its latest valuation. It follows from the runs, and is kept so that the book is quick to list.
create table segment (
    segment        text collate "C" primary key,
    is_layer       boolean     not null,
    valuation      date        not null,
    revision       integer     not null,
    tags           jsonb       not null,
    currency       text,
    units          integer     not null,
    -- By method.
    totals         jsonb       not null,
    -- The selected method's, and the booked unpaid.
    ultimate       float8,
    unpaid         float8,
    ibnr           float8,
    booked         float8,
    movement       float8,
    next_valuation date,
    due_on         date,
    changed_at     timestamptz not null
);
create index on segment (due_on) where due_on is not null;
