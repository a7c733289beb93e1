-- Ingest's answer to whether data is on its way, as JSON. It waits here for the instance that is approving a close.
create table inquiry (
    id uuid primary key,
    answer text not null,
    received_at timestamptz not null default now()
);

-- A decision cannot hold the hash of its own entry, which is the head that is handed out.
create or replace view close_status as
select close.*, decision.record as decision,
       case when decision.id is null then 'prepared'
            when not decision.approved then 'rejected'
            when exists (select from close later join decision its on its.id = later.id
                         where later.supersedes = close.id and its.approved) then 'superseded'
            else 'approved' end as status,
       (select hash from chain where kind = 'decision' and subject = close.id) as decision_hash
from close left join decision using (id);
