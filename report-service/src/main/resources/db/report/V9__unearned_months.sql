-- Whether a segment's figures include months that had not passed, as those of engine 1 can. It is null in a row that
-- was written without it, until the service has opened that row's run.
alter table segment add column unearned boolean;
-- Whether only one end of its movement includes such months.
alter table segment add column mixed_movement boolean not null default false;
