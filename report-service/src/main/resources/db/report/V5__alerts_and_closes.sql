-- The audit trail. Each hash covers the one before, and each digest the stored row that the entry is about.
create table chain (
    position bigint primary key,
    kind     text not null,
    subject  uuid not null,
    digest   text not null,
    hash     text not null,
    unique (kind, subject)
);

create table submission (
    id       uuid primary key,
    sequence bigint not null,
    record   text   not null
);
create index on submission (sequence);

create table acknowledgement (
    id      uuid primary key,
    alert   uuid        not null,
    author  text        not null,
    at      timestamptz not null,
    comment text        not null
);

create table alert (
    id              uuid primary key,
    segment         text collate "C" not null,
    valuation       date             not null,
    revision        integer          not null,
    rule            text             not null,
    basis           text             not null,
    at_stake        float8           not null,
    currency        text,
    units           integer          not null,
    message         text             not null,
    raised_at       timestamptz      not null,
    supersedes      uuid,
    superseded_at   timestamptz,
    -- Its own, or that of an alert which it replaced with little more at stake.
    acknowledgement uuid references acknowledgement
);
create index on alert (segment, valuation);

-- What needs a look now. A new diagonal retires the alerts of the last, but for those about the data itself.
create view open_alert as
select alert.* from alert join segment using (segment)
where superseded_at is null and acknowledgement is null and (alert.valuation >= segment.valuation or rule = 'restated');
create index on alert (segment) where superseded_at is null and acknowledgement is null;

create table close (
    id          uuid primary key,
    valuation   date        not null,
    prepared_by text        not null,
    prepared_at timestamptz not null,
    supersedes  uuid references close,
    currency    text,
    unpaid      numeric     not null,
    segments    text[]      not null,
    -- Gzipped JSON.
    content     bytea       not null
);

create table decision (
    id       uuid primary key references close,
    approved boolean not null,
    record   text    not null
);

create view close_status as
select close.*, decision.record as decision,
       case when decision.id is null then 'prepared'
            when not decision.approved then 'rejected'
            when exists (select from close later join decision its on its.id = later.id
                         where later.supersedes = close.id and its.approved) then 'superseded'
            else 'approved' end as status
from close left join decision using (id);

-- The messages of the alerts and closes topics. Positions are taken under the trail's lock, so they commit in order.
create table feed (
    position bigint generated always as identity primary key,
    name     text not null,
    message  text not null
);
create index on feed (name, position);

create table webhook (
    name      text primary key,
    delivered bigint not null
);
