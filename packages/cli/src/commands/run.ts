import type { PlannedStudy } from "@surveysim/runtime/load-study";
import type { ServerFlag } from "../api-options.ts";
import { loadPlannedStudy } from "../planned-study.ts";
import { type Format, printRows } from "../print-rows.ts";
import { followOn, submitTo, withServer } from "../remote.ts";
import { type RunResult, runStudy } from "../run-study.ts";
import type { StudyOptions } from "../study-options.ts";
import { submissionText } from "../submission-text.ts";
import { summaryText } from "../summary-text.ts";
import { withProgress } from "../with-progress.ts";

export interface RunOptions extends StudyOptions, ServerFlag {
  readonly workers?: number;
  readonly format: Format;
}

type Result = Pick<RunResult, "summary" | "outcomes"> | undefined;

function runHere(planned: PlannedStudy, workers: number | undefined): Promise<Result> {
  return withProgress((engine, say) =>
    runStudy(planned, { ...engine, workers, onSubmitted: (submission) => say(submissionText(planned, submission)) }),
  );
}

function runOn(server: string, planned: PlannedStudy): Promise<Result> {
  return withServer(server, async (client) => {
    const { study } = await submitTo(client, planned);
    const completed = await withProgress((engine) => followOn(client, study, engine), "The study goes on.");
    return completed && client.summary(study);
  });
}

export async function run(fileOrPreset: string, options: RunOptions): Promise<void> {
  const planned = await loadPlannedStudy(fileOrPreset, options);
  const result = await (options.server ? runOn(options.server, planned) : runHere(planned, options.workers));
  if (result === undefined) return;
  if (options.format !== "table") return printRows(result.summary, options.format);
  const targets = planned.plan.scenarios.flatMap(({ layout }) => layout.targets);
  const parameters = new Set(targets.filter(({ areas }) => areas === null).map(({ label }) => label));
  process.stderr.write("\n");
  process.stdout.write(summaryText(result.summary, result.outcomes, parameters));
}
