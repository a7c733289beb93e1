-- The selection's prior-year development since the previous valuation. It is null where either run cannot give it.
alter table segment add column development float8;
