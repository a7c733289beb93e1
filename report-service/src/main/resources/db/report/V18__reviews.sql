-- Someone has reviewed one run. A later revision has no review, which is what reopens its segment.
create table review (
    id        uuid primary key,
    segment   text collate "C" not null,
    valuation date             not null,
    revision  integer          not null,
    author    text             not null,
    at        timestamptz      not null,
    comment   text             not null,
    unique (segment, valuation, revision)
);
