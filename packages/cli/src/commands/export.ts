import { exportStudy } from "../export/export-study.ts";
import { withInterrupt } from "../interrupt.ts";
import { commaList } from "../read-flags.ts";
import { counted } from "../words.ts";

export interface ExportFlags {
  readonly out: string;
  readonly view?: string;
  readonly columns?: string;
  readonly where?: string;
  readonly server?: string;
}

export async function exportCommand(study: string, flags: ExportFlags): Promise<void> {
  const columns = flags.columns === undefined ? undefined : commaList(flags.columns);
  const { rows, view, complete } = await withInterrupt((signal) => exportStudy(study, { ...flags, columns, signal }));
  const caveat = complete ? "" : " The study is not complete, so these are its results so far.";
  process.stderr.write(`Wrote ${counted(rows, "row")} of ${view} to ${flags.out}.${caveat}\n`);
}
