import { InputError } from "@surveysim/numerics/input-error";
import { directEstimates, type DirectRequest } from "@surveysim/runtime/direct";
import { formatOf, writeRows } from "@surveysim/tables/write-table";
import { type FitFlags, placeAtFlag, requestOf } from "../fit/flags.ts";
import { printRows } from "../print-rows.ts";
import { refuseOverwritingInput } from "./fit.ts";

export interface DirectFlags extends FitFlags, Pick<DirectRequest, "samplingVariance"> {
  readonly join?: string;
}

async function estimateAndPrint(flags: DirectFlags): Promise<void> {
  const { join, samplingVariance, out } = flags;
  if (out !== undefined) formatOf(out);
  refuseOverwritingInput([flags.data, flags.population, join], [out]);
  const { rows, outcome } = await directEstimates({ ...requestOf("hajek", flags), join, samplingVariance });
  if (out === undefined) printRows(rows, flags.format);
  else process.stderr.write(`Wrote ${await writeRows(out, rows)} rows to ${out}.\n`);
  if (outcome.message !== "") process.stderr.write(`${outcome.message}\n`);
}

export async function directCommand(flags: DirectFlags): Promise<void> {
  await estimateAndPrint(flags).catch((error: unknown) => {
    if (error instanceof InputError && error.path[0] === "join") throw new InputError(`--join: ${error.reason}`);
    throw placeAtFlag(error, flags);
  });
}
