-- A mapping that is kept by name, as JSON, to be offered for the next file of the same shape.
create table saved_reading (
    name text primary key,
    shape text not null,
    mapping text not null,
    author text not null,
    saved_at timestamptz not null
);
