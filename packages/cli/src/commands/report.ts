import { fileName } from "@surveysim/report/page/figures";
import { studyReport } from "@surveysim/report/study-report";
import { withStore } from "@surveysim/store/with-store";
import { ProgressBar } from "../progress.ts";
import { checkReportPath, saveReport } from "../save-report.ts";

export interface ReportFlags {
  readonly out?: string;
  readonly plots?: string;
  readonly scenario?: string[];
  readonly target?: string[];
  readonly all?: boolean;
}

const DRAWING = { state: "running", seconds_left: null, coordinated: true, uses_code: false } as const;

export async function report(name: string, { out, plots, scenario, target, all }: ReportFlags): Promise<void> {
  checkReportPath(out);
  const bar = new ProgressBar();
  const onProgress = (done: number, total: number): void => {
    if (process.stderr.isTTY) bar.show({ ...DRAWING, progress: done / total });
  };
  const made = await withStore((database) =>
    studyReport(database, name, { scenarios: scenario, targets: target, all, onProgress }),
  ).finally(() => bar.clear());
  await saveReport(made, out ?? (plots === undefined ? `${fileName([name]) || "report"}.html` : undefined), plots);
}
