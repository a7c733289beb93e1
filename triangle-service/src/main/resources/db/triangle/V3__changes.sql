-- Rows are only ever added. A segment's cells at any data revision are its changes up to there, laid in sequence.
create table segment_change (
    id            uuid primary key,
    segment       text collate "C" not null,
    data_revision integer          not null,
    sequence      bigint           not null,
    -- The event as gzipped JSON, with every amount as an exact decimal.
    content       bytea            not null,
    unique (segment, data_revision),
    unique (segment, sequence)
);

create table revision (
    id            uuid primary key,
    segment       text collate "C" not null,
    source        text collate "C" not null,
    valuation     date             not null,
    revision      integer          not null,
    data_revision integer          not null,
    withdrawn     boolean          not null,
    unique (segment, valuation, revision)
);
create index on revision (source, data_revision);
create index on segment_change (sequence);
