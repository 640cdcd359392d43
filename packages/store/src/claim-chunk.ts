import type { Queryable } from "./database.ts";
import { notifySql } from "./events.ts";
import type { StudyRow } from "./schema/studies.ts";

export interface ClaimedChunk extends Pick<StudyRow, "kind" | "keep"> {
  readonly id: number;
  readonly studyId: number;
  readonly scenario: number;
  readonly first: number;
  readonly count: number;
  /** Rough microseconds per replication. */
  readonly cost: number;
  /** The `targets` of each estimator in the scenario's layout. */
  readonly estimatorTargets: readonly (readonly number[])[];
}

/** Marks a chunk as running on a worker. Gives nothing if the job is stale or a duplicate. */
export async function claimChunk(
  database: Queryable,
  job: { readonly chunk: number; readonly delivery: number },
  worker: { readonly id: string; readonly queue: string },
): Promise<ClaimedChunk | undefined> {
  const rows = await database.query<ClaimedChunk>(
    `update surveysim_private.chunks k set state = 'running', worker = $3, changed_at = now()
     from surveysim_private.studies s, surveysim_private.scenarios c
     where k.id = $1 and k.delivery = $2 and k.queue = $4 and k.state = 'queued'
       and s.id = k.study_id and s.state = 'running' and (c.study_id, c.scenario) = (k.study_id, k.scenario)
     returning k.id, k.study_id as "studyId", k.scenario, k.first, k.count, s.kind, s.keep, c.cost,
       c.estimator_targets as "estimatorTargets", set_config('synchronous_commit', 'off', true)`,
    [job.chunk, job.delivery, worker.id, worker.queue],
  );
  return rows[0];
}

export interface ChunkFailure {
  readonly error: string;
  /** Whether another attempt would end the same way. */
  readonly hopeless: boolean;
}

/** Hands a running chunk back, to be delivered again. Only a failure counts against it. */
export async function releaseChunk(
  database: Queryable,
  id: number,
  worker: string,
  failure?: ChunkFailure,
): Promise<void> {
  await database.query(
    `update surveysim_private.chunks
     set state = 'pending', changed_at = now(),
       failures = failures + ($3::text is not null)::integer, error = coalesce($3, error), hopeless = $4
     where id = $1 and worker = $2 and state = 'running' returning ${notifySql("chunks")}`,
    [id, worker, failure?.error, failure?.hopeless ?? false],
  );
}
