import { type Submission, submitStudy } from "@surveysim/coordinator/planner";
import type { PlannedStudy } from "@surveysim/runtime/load-study";
import { type OutcomeTotal, readOutcomeTotals, readSummary, type SummaryRow } from "@surveysim/store/read-results";
import { type EngineOptions, runLocally } from "./local-engine.ts";

export interface RunResult {
  /** The name under which the views hold it. */
  readonly study: string;
  readonly action: Submission["action"];
  /** Its rows of the view `summary`. */
  readonly summary: readonly SummaryRow[];
  /** How often each estimator ended other than `ok`, or with a warning. */
  readonly outcomes: readonly OutcomeTotal[];
}

/** Runs a planned study to its end: anew, resumed or extended. One that is complete gives its stored result. */
export function runStudy(planned: PlannedStudy, options: EngineOptions = {}): Promise<RunResult> {
  return runLocally(
    {
      submit: (database) => submitStudy(database, planned, planned.paths),
      read: async (database, { name, action }) => ({
        study: name,
        action,
        summary: await readSummary(database, name),
        outcomes: await readOutcomeTotals(database, name),
      }),
    },
    options,
  );
}
