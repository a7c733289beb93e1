-- The range of a segment's selected unpaid as JSON, and where its booked unpaid stands in it. Each is null where the
-- run has none, as one that was stored before ranges were has not.
alter table segment
    add column unpaid_range   text,
    add column booked_level   float8,
    add column adverse_chance float8,
    add column shortfall      float8,
    -- Why a booked reserve is not set against the range.
    add column unchecked      text;
