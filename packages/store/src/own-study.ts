import type { Queryable, Session } from "./database.ts";
import { notifySql } from "./events.ts";
import { LOCKS } from "./schema/namespaces.ts";
import type { ScenarioRow, StudyRow } from "./schema/studies.ts";
import { scenariosOf, studyById } from "./studies.ts";

// A coordinator owns a study while its session holds the study's advisory lock, so a dead one owns nothing.

export async function tryLock(session: Session, kind: "leader" | "study", id = 0): Promise<boolean> {
  const [{ won }] = await session.query<{ won: boolean }>("select pg_try_advisory_lock($1, $2) as won", [
    LOCKS[kind],
    id,
  ]);
  return won;
}

export async function unlockStudy(session: Session, id: number): Promise<void> {
  await session.query("select pg_advisory_unlock($1, $2)", [LOCKS.study, id]);
}

export function runningStudies(database: Queryable): Promise<Pick<StudyRow, "id" | "revision" | "numericsVersion">[]> {
  return database.query(
    `select id, revision, numerics_version as "numericsVersion" from surveysim_private.studies
     where state = 'running' order by id`,
  );
}

export interface AdoptedStudy {
  readonly study: StudyRow;
  readonly scenarios: readonly ScenarioRow[];
}

/** Reads a study under a new revision, which voids whatever an earlier owner still tries to write. */
export async function adoptStudy(session: Session, id: number): Promise<AdoptedStudy | undefined> {
  await session.query("begin");
  await session.query("select from surveysim_private.studies where id = $1 for update", [id]);
  await session.query(
    "update surveysim_private.studies set revision = revision + 1, resumed_at = null where id = $1 and state = 'running'",
    [id],
  );
  const study = await studyById(session, id);
  const scenarios = await scenariosOf(session, id);
  await session.query("commit");
  return study?.state === "running" ? { study, scenarios } : undefined;
}

/** Notes that work begins now, for the estimate of the time left. */
export async function markResumed(database: Queryable, id: number): Promise<void> {
  await database.query(
    `update surveysim_private.studies s set started_at = coalesce(started_at, now()), resumed_at = now(),
       resumed_progress = (select progress from surveysim.studies v where v.study = s.name)
     where id = $1`,
    [id],
  );
}

/** Ends a study as completed, or with an error as failed, unless it was revised meanwhile. */
export async function endStudy(
  database: Queryable,
  study: Pick<StudyRow, "id" | "revision">,
  error?: string,
): Promise<boolean> {
  const rows = await database.query(
    `update surveysim_private.studies set state = $3, error = $4, finished_at = now(), revision = revision + 1
     where id = $1 and revision = $2 returning ${notifySql("studies")}, set_config('synchronous_commit', 'on', true)`,
    [study.id, study.revision, error === undefined ? "completed" : "failed", error],
  );
  return rows.length > 0;
}
