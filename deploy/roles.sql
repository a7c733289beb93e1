-- A role and a schema for each service, and no right to any other's. Run it once, with psql 15 or later.
\getenv ingest INGEST_DATABASE_PASSWORD
\getenv triangle TRIANGLE_DATABASE_PASSWORD
\getenv methods METHODS_DATABASE_PASSWORD
\getenv report REPORT_DATABASE_PASSWORD

create role ingest login password :'ingest';
create role triangle login password :'triangle';
create role methods login password :'methods';
create role report login password :'report';

create schema authorization ingest;
create schema authorization triangle;
create schema authorization methods;
create schema authorization report;
