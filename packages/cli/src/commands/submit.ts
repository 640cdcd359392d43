import { submitStudy } from "@surveysim/coordinator/planner";
import { shellWord } from "@surveysim/coordinator/shell-word";
import { studyStatus } from "@surveysim/store/status";
import { withStore } from "@surveysim/store/with-store";
import type { ServerFlag } from "../api-options.ts";
import { follow } from "../local-engine.ts";
import { loadPlannedStudy } from "../planned-study.ts";
import { type Format, printRows } from "../print-rows.ts";
import { followOn, submitTo, withServer } from "../remote.ts";
import type { StudyOptions } from "../study-options.ts";
import { submissionText } from "../submission-text.ts";
import { withProgress } from "../with-progress.ts";

export interface SubmitOptions extends StudyOptions, ServerFlag {
  readonly wait?: boolean;
  readonly format: Format;
}

const GOES_ON = "The study goes on.";

export async function submit(fileOrPreset: string, options: SubmitOptions): Promise<void> {
  const { server, wait, format } = options;
  const planned = await loadPlannedStudy(fileOrPreset, options);
  const { name } = planned.study.definition;
  const { action, state, replications, completed } = await (server
    ? withServer(server, async (client) => {
        const submission = await submitTo(client, planned);
        if (wait) await withProgress((engine) => followOn(client, name, engine), GOES_ON);
        return { ...(await client.status(name)), action: submission.action };
      })
    : withStore(async (database) => {
        const submission = await submitStudy(database, planned, planned.paths);
        process.stderr.write(`${submissionText(planned, submission)}\n`);
        if (wait) await withProgress((engine) => follow(database, name, engine), GOES_ON);
        return { ...(await studyStatus(database, name)), action: submission.action };
      }));
  if (!wait && action !== "stored") {
    const status = `surveysim status ${shellWord(name)}${server ? ` --server ${shellWord(server)}` : ""}`;
    process.stderr.write(`A coordinator and its workers will run it. To follow it: ${status}\n`);
  }
  printRows([{ study: name, action, state, replications, completed }], format);
}
