import { storeSource } from "@surveysim/report/data/store-source";
import { fileName } from "@surveysim/report/page/figures";
import { type ReportSource, remoteSource } from "@surveysim/report/source";
import { studyReport } from "@surveysim/report/study-report";
import { withStore } from "@surveysim/store/with-store";
import { ProgressBar } from "../progress.ts";
import { withServer } from "../remote.ts";
import { checkReportPath, saveReport } from "../save-report.ts";

export interface ReportFlags {
  readonly out?: string;
  readonly plots?: string;
  readonly scenario?: string[];
  readonly target?: string[];
  readonly all?: boolean;
  readonly server?: string;
}

const DRAWING = { state: "running", seconds_left: null, coordinated: true, uses_code: false } as const;

function withSource<T>(server: string | undefined, work: (source: ReportSource) => Promise<T>): Promise<T> {
  if (!server) return withStore((database) => work(storeSource(database)));
  return withServer(server, (client) => work(remoteSource((path) => client.unversioned(path))));
}

export async function report(name: string, { out, plots, scenario, target, all, server }: ReportFlags): Promise<void> {
  checkReportPath(out);
  const bar = new ProgressBar();
  const onProgress = (done: number, total: number): void => {
    if (process.stderr.isTTY) bar.show({ ...DRAWING, progress: done / total });
  };
  const made = await withSource(server, (source) =>
    studyReport(source, name, { scenarios: scenario, targets: target, all, onProgress }),
  ).finally(() => bar.clear());
  await saveReport(made, out ?? (plots === undefined ? `${fileName([name]) || "report"}.html` : undefined), plots);
}
