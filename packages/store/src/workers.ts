import type { Queryable } from "./database.ts";
import { notifySql } from "./events.ts";
import type { workers } from "./schema/work.ts";

export type WorkerRecord = Omit<typeof workers.$inferSelect, "startedAt" | "expiresAt">;

/** Says that a worker lives, for another `leaseSeconds`. Coordinators hear of one that is new or back. */
export async function renewWorker(database: Queryable, worker: WorkerRecord, leaseSeconds: number): Promise<void> {
  const { id, host, pid, threads, queue, numericsVersion, allowCode, studyId } = worker;
  await database.query(
    `insert into surveysim_private.workers
       (id, host, pid, threads, queue, numerics_version, allow_code, study_id, expires_at)
     values ($1, $2, $3, $4, $5, $6, $7, $8, now() + make_interval(secs => $9))
     on conflict (id) do update set expires_at = excluded.expires_at
     returning case when xmax = 0 then ${notifySql("workers")}::text end, set_config('synchronous_commit', 'off', true)`,
    [id, host, pid, threads, queue, numericsVersion, allowCode, studyId, leaseSeconds],
  );
}

/**
 * Squares the chunks that a worker holds with the database. Those that it is thought to run but does not, because an
 * answer was lost on the way, go back. Gives the ids of those that are still worth finishing.
 */
export async function reconcileChunks(
  database: Queryable,
  worker: string,
  held: readonly number[],
  graceSeconds: number,
): Promise<Set<number>> {
  const rows = await database.query<{ id: number }>(
    `with forgotten as (
       update surveysim_private.chunks set state = 'pending', changed_at = now()
       where worker = $1 and state = 'running' and id <> all($2) and changed_at < now() - make_interval(secs => $3)
     )
     select k.id from surveysim_private.chunks k join surveysim_private.studies s on s.id = k.study_id
     where k.id = any($2) and k.state <> 'computed' and s.state = 'running'`,
    [worker, held, graceSeconds],
  );
  return new Set(rows.map(({ id }) => id));
}

/** Signs a worker off. What it was running goes back, and does not count as failed. */
export async function retireWorker(database: Queryable, id: string): Promise<void> {
  await database.query(
    `with released as (
       update surveysim_private.chunks set state = 'pending', changed_at = now() where worker = $1 and state = 'running'
     )
     update surveysim_private.workers set expires_at = '-infinity' where id = $1 returning ${notifySql("workers")}`,
    [id],
  );
}

export interface LiveWorker extends WorkerRecord {
  readonly startedAt: Date;
  /** The chunks that it is computing. */
  readonly running: number;
}

export function liveWorkers(database: Queryable): Promise<LiveWorker[]> {
  return database.query<LiveWorker>(
    `select w.id, host, pid, threads, w.queue, numerics_version as "numericsVersion", allow_code as "allowCode",
       w.study_id as "studyId", started_at as "startedAt", count(k.id) as running
     from surveysim_private.workers w left join surveysim_private.chunks k on k.worker = w.id and k.state = 'running'
     where expires_at > now() group by w.id order by started_at`,
  );
}
