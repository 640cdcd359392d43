import { statSync } from "node:fs";
import { InputError } from "@surveysim/numerics/input-error";
import { fit } from "@surveysim/runtime/fit";
import type { FitRequest, FitResult } from "@surveysim/runtime/fit/types";
import { NUMERICS_VERSION, PROGRAM_VERSION } from "@surveysim/study/version";
import { writeFileAtomically } from "@surveysim/tables/write/write-file";
import { formatOf, writeRows } from "@surveysim/tables/write-table";
import { describeModel, describeOutcome } from "../fit/describe-fit.ts";
import { type FitFlags, placeAtFlag, requestOf } from "../fit/flags.ts";
import { printRows } from "../print-rows.ts";
import { checkReportPath } from "../save-report.ts";

/** Raised when a key of the model file changes its meaning or goes. */
const MODEL_FILE_VERSION = 1;

function modelFile(request: FitRequest, { outcome, models }: FitResult): string {
  const header = { format: "surveysim-model", version: MODEL_FILE_VERSION };
  const versions = { programVersion: PROGRAM_VERSION, numericsVersion: NUMERICS_VERSION };
  return `${JSON.stringify({ ...header, ...versions, request, outcome, models }, null, 2)}\n`;
}

export function refuseOverwritingInput(
  inputs: readonly (string | undefined)[],
  outputs: readonly (string | undefined)[],
): void {
  const identity = (path?: string): string | undefined => {
    const file = path === undefined ? undefined : statSync(path, { throwIfNoEntry: false });
    return file && `${file.dev}:${file.ino}`;
  };
  const clash = outputs.find((path) => identity(path) && inputs.map(identity).includes(identity(path)));
  if (clash) throw new InputError(`${clash} is an input of this fit. Save the result under another name.`);
}

async function fitAndPrint(type: string, flags: FitFlags): Promise<void> {
  const request = requestOf(type, flags);
  if (flags.out !== undefined) formatOf(flags.out);
  refuseOverwritingInput([type, flags.data, flags.population], [flags.out, flags.modelOut, flags.report]);
  checkReportPath(flags.report);
  const result = await fit(request);
  const { rows, outcome, models } = result;
  const hasEstimates = rows.some((row) => row.estimate !== null);
  if (flags.modelOut !== undefined) await writeFileAtomically(flags.modelOut, modelFile(request, result));
  if (hasEstimates && flags.out !== undefined) {
    process.stderr.write(`Wrote ${await writeRows(flags.out, rows)} rows to ${flags.out}.\n`);
  } else if (hasEstimates) {
    printRows(rows, flags.format);
  }
  if (hasEstimates && flags.format === "table") {
    process.stdout.write([...models.map(describeModel), describeOutcome(outcome)].map((text) => `\n${text}`).join(""));
  } else if (outcome.status !== "ok" || outcome.message !== "" || outcome.innerFailures) {
    process.stderr.write(describeOutcome(outcome));
  }
  if (!hasEstimates) throw new Error("The fit gave no estimate.");
  if (flags.report !== undefined || flags.plots !== undefined) {
    await (await import("../fit/save-fit-report.ts")).saveFitReport(request, result, flags);
  }
  if (outcome.status === "failed") process.exitCode = 1;
}

export async function fitCommand(type: string, flags: FitFlags): Promise<void> {
  await fitAndPrint(type, flags).catch((error: unknown) => Promise.reject(placeAtFlag(error, flags)));
}
