import { submitStudy } from "@surveysim/coordinator/planner";
import { shellWord } from "@surveysim/coordinator/shell-word";
import { studyStatus } from "@surveysim/store/status";
import { withStore } from "@surveysim/store/with-store";
import { follow } from "../local-engine.ts";
import { loadPlannedStudy } from "../planned-study.ts";
import { type Format, printRows } from "../print-rows.ts";
import type { StudyOptions } from "../study-options.ts";
import { submissionText } from "../submission-text.ts";
import { withProgress } from "../with-progress.ts";

export interface SubmitOptions extends StudyOptions {
  readonly wait?: boolean;
  readonly format: Format;
}

export async function submit(fileOrPreset: string, options: SubmitOptions): Promise<void> {
  const planned = await loadPlannedStudy(fileOrPreset, options);
  await withStore(async (database) => {
    const submission = await submitStudy(database, planned, planned.paths);
    const { name, action } = submission;
    process.stderr.write(`${submissionText(planned, submission)}\n`);
    if (options.wait) await withProgress((engine) => follow(database, name, engine), "The study goes on.");
    else if (action !== "stored") {
      process.stderr.write(
        `A coordinator and its workers will run it. To follow it: surveysim status ${shellWord(name)}\n`,
      );
    }
    const { state, replications, completed } = await studyStatus(database, name);
    printRows([{ study: name, action, state, replications, completed }], options.format);
  });
}
