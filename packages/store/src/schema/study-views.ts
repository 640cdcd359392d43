import { sql } from "drizzle-orm";
import { LOCKS, publicSchema } from "./namespaces.ts";

/** The replications of scenario `c` that are safe in the database, folded or not. */
const COMPUTED = `c.saved + coalesce((
      select sum(k.count) from surveysim_private.chunks k
      where (k.study_id, k.scenario) = (c.study_id, c.scenario) and k.state = 'computed'
    ), 0)::integer`;

export const studiesView = publicSchema.view("studies", {}).as(
  sql.raw(`
select s.name as study, s.kind,
  case when s.state = 'running' and not (live.coordinated and live.workers > 0) then 'waiting' else s.state end as state,
  s.replications, p.completed, p.progress,
  case when s.state = 'running' and live.coordinated and live.workers > 0 and p.progress > s.resumed_progress
    then extract(epoch from now() - s.resumed_at)::double precision * (1 - p.progress) / (p.progress - s.resumed_progress)
  end as seconds_left,
  p.scenarios, p.series, s.keep, s.priority, s.uses_code, live.coordinated, live.workers, s.error,
  case when s.kind = 'simulation' then s.definition::jsonb end as definition, s.files::jsonb as files,
  s.numerics_version, s.program_version, s.submitted_at, s.started_at, s.finished_at
from surveysim_private.studies s
  cross join lateral (
    select count(*)::integer as scenarios, sum(c.series)::integer as series, floor(avg(done))::integer as completed,
      sum(c.cost * case when c.finished then 1 else least(1, done::double precision / s.replications) end)
        / sum(c.cost) as progress
    from surveysim_private.scenarios c, lateral (select ${COMPUTED} as done offset 0) d
    where c.study_id = s.id
  ) p
  cross join lateral (
    select s.state = 'running' and exists (
      select from pg_locks l
      where l.locktype = 'advisory' and l.granted and l.classid = ${LOCKS.study} and l.objid = s.id::oid
        and l.objsubid = 2 and l.database = (select oid from pg_database where datname = current_database())
    ) as coordinated, (
      select count(*)::integer from surveysim_private.workers w
      where s.state = 'running' and w.expires_at > now() and w.numerics_version = s.numerics_version
        and (w.allow_code or not s.uses_code) and coalesce(w.study_id, s.id) = s.id
    ) as workers
    offset 0
  ) live
`),
);

export const scenariosView = publicSchema.view("scenarios", {}).as(
  sql.raw(`
select s.name as study, c.label as scenario, c.scenario + 1 as position, c.parameters, c.series, c.chunk_size,
  ${COMPUTED} as completed, c.saved as published, c.finished
from surveysim_private.studies s
  join surveysim_private.scenarios c on c.study_id = s.id
`),
);
