import { loadPlannedStudy } from "../planned-study.ts";
import { type Format, printRows } from "../print-rows.ts";
import { runStudy } from "../run-study.ts";
import type { StudyOptions } from "../study-options.ts";
import { submissionText } from "../submission-text.ts";
import { summaryText } from "../summary-text.ts";
import { withProgress } from "../with-progress.ts";

export interface RunOptions extends StudyOptions {
  readonly workers?: number;
  readonly format: Format;
}

export async function run(fileOrPreset: string, options: RunOptions): Promise<void> {
  const planned = await loadPlannedStudy(fileOrPreset, options);
  const result = await withProgress((engine, say) =>
    runStudy(planned, {
      ...engine,
      workers: options.workers,
      onSubmitted: (submission) => say(submissionText(planned, submission)),
    }),
  );
  if (result === undefined) return;
  if (options.format !== "table") return printRows(result.summary, options.format);
  const targets = planned.plan.scenarios.flatMap(({ layout }) => layout.targets);
  const parameters = new Set(targets.filter(({ areas }) => areas === null).map(({ label }) => label));
  process.stderr.write("\n");
  process.stdout.write(summaryText(result.summary, result.outcomes, parameters));
}
