import { APPLICATION_NAME, type Queryable } from "./database.ts";

/** Takes back the chunks of workers whose lease ran out. That counts as a failure: the chunk may have been the cause. */
export async function reclaimFromLostWorkers(database: Queryable, studyIds: readonly number[]): Promise<number> {
  const rows = await database.query(
    `update surveysim_private.chunks
     set state = 'pending', changed_at = now(), failures = failures + 1, error = 'Its worker died or stopped answering.'
     where id in (
       select id from surveysim_private.chunks k
       where study_id = any($1) and state = 'running'
         and not exists (select from surveysim_private.workers w where w.id = k.worker and w.expires_at > now())
       for update skip locked
     ) returning id`,
    [studyIds],
  );
  return rows.length;
}

/** Takes back the chunks that wait on a queue which no worker reads any longer. */
export async function reclaimFromDeadQueues(database: Queryable, studyIds: readonly number[]): Promise<void> {
  await database.query(
    `update surveysim_private.chunks set state = 'pending' where id in (
       select id from surveysim_private.chunks k
       where study_id = any($1) and state = 'queued'
         and not exists (select from surveysim_private.workers w where w.queue = k.queue and w.expires_at > now())
       for update skip locked
     )`,
    [studyIds],
  );
}

/** Forgets the workers that are gone, and gives the queues that are left without any. */
export async function forgetWorkers(database: Queryable): Promise<string[]> {
  const rows = await database.query<{ queue: string }>(
    `with gone as (delete from surveysim_private.workers where expires_at <= now() returning queue)
     select queue from gone except select queue from surveysim_private.workers where expires_at > now()`,
  );
  return rows.map(({ queue }) => queue);
}

/** Ends our own role's engine sessions that froze inside a transaction and hold up another with their locks. */
export async function endFrozenTransactions(database: Queryable, seconds: number): Promise<number> {
  const rows = await database.query(
    `select pg_terminate_backend(pid) from pg_stat_activity
     where datname = current_database() and usename = current_user and application_name = $1
       and backend_xid is not null and wait_event_type = 'Client' and state_change < now() - make_interval(secs => $2)`,
    [APPLICATION_NAME, seconds],
  );
  return rows.length;
}

/** Makes the space of deleted rows reusable, and returns the empty end of each table to the file system. */
export async function vacuum(database: Queryable, tables: readonly string[]): Promise<void> {
  await database.query(`vacuum (skip_locked) ${tables.map((table) => `surveysim_private.${table}`).join()}`);
}
