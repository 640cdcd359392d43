import type { Queryable } from "./database.ts";
import type { ChunkState } from "./schema/work.ts";

export interface OpenChunk {
  readonly id: number;
  readonly studyId: number;
  readonly scenario: number;
  readonly first: number;
  readonly count: number;
  readonly state: ChunkState;
  readonly queue: string | null;
  readonly delivery: number;
  readonly failures: number;
  readonly hopeless: boolean;
  readonly error: string | null;
  readonly seconds: number | null;
  /** Seconds in its present state. */
  readonly age: number;
}

const COLUMNS = `k.id, k.study_id as "studyId", k.scenario, k.first, k.count, k.state, k.queue, k.delivery, k.failures,
  k.hopeless, k.error, k.seconds, extract(epoch from now() - k.changed_at)::float8 as age`;

/** How far a study is folded: all scenarios before `scenario`, and that one up to replication `folded`. */
export interface FoldPosition {
  readonly studyId: number;
  readonly scenario: number;
  readonly folded: number;
}

/** The chunks beyond these positions, in the order of folding. */
export function openChunks(database: Queryable, positions: readonly FoldPosition[]): Promise<OpenChunk[]> {
  return database.query<OpenChunk>(
    `select ${COLUMNS}
     from unnest($1::integer[], $2::integer[], $3::integer[]) p(study_id, scenario, folded)
       join surveysim_private.chunks k on k.study_id = p.study_id and (k.scenario, k.first) > (p.scenario, p.folded)
     order by k.study_id, k.scenario, k.first`,
    [positions.map((p) => p.studyId), positions.map((p) => p.scenario), positions.map((p) => p.folded)],
  );
}

/** A chunk, new or pending, and the queue that it is to go on. */
export interface Assignment {
  readonly studyId: number;
  readonly revision: number;
  readonly scenario: number;
  readonly first: number;
  readonly count: number;
  readonly queue: string;
}

/** Records chunks as queued. Those of a study that was revised meanwhile, or of a finished scenario, are left out. */
export function assignChunks(database: Queryable, assignments: readonly Assignment[]): Promise<OpenChunk[]> {
  return database.query<OpenChunk>(
    `insert into surveysim_private.chunks as k (study_id, scenario, first, count, queue, state)
     select s.id, a.scenario, a.first, a.count, a.queue, 'queued'
     from rows from (json_to_recordset($1) as (
         "studyId" integer, revision integer, scenario integer, first integer, count integer, queue text
       )) with ordinality a
       join surveysim_private.studies s on s.id = a."studyId" and s.revision = a.revision
       join surveysim_private.scenarios c on (c.study_id, c.scenario) = (s.id, a.scenario)
         and not c.finished and c.saved < a.first
     order by a.ordinality
     for key share of s for share of c
     on conflict (study_id, scenario, first) do update
       set state = 'queued', queue = excluded.queue, delivery = k.delivery + 1, changed_at = now()
       where k.state = 'pending'
     returning ${COLUMNS}, set_config('synchronous_commit', 'off', true)`,
    [JSON.stringify(assignments)],
  );
}
