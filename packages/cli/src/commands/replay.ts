import { InputError, quote, suggest } from "@surveysim/numerics/input-error";
import { localResources } from "@surveysim/runtime/load-study";
import { type Replay, replay } from "@surveysim/study/replay";
import { StudyRunner } from "@surveysim/study/runner";
import { expandScenarios } from "@surveysim/study/scenarios";
import { type Format, printRows, type Row } from "../print-rows.ts";
import { describeReplay, modelRows, outcomeRow } from "../replay/describe-replay.ts";
import { findSource, type SourceOptions } from "../replay/find-source.ts";

const ROWS = {
  estimates: ({ estimators }) => estimators.flatMap(({ estimates }) => estimates),
  sample: (replayed) => replayed.sample(),
  models: ({ estimators }) => estimators.flatMap(modelRows),
  outcomes: ({ estimators }) => estimators.map(outcomeRow),
} satisfies Record<string, (replayed: Replay) => Row[]>;

export interface ReplayOptions extends SourceOptions {
  readonly scenario?: string;
  readonly replication: number;
  readonly estimator?: string;
  readonly target?: string;
  readonly show?: keyof typeof ROWS;
  readonly format: Format;
}

function checkLabel(what: string, label: string | undefined, labels: readonly string[]): void {
  if (label === undefined || labels.includes(label)) return;
  throw new InputError(`--${what}: the study has no ${what} ${quote(label)}. ${suggest(label, labels)}`);
}

export async function replayStudy(name: string, options: ReplayOptions): Promise<void> {
  const source = await findSource(name, options);
  const { definition } = source.study;
  const scenarios = expandScenarios(definition).map(({ label }) => label);
  const { scenario = scenarios[0], replication, show, format } = options;
  checkLabel("scenario", scenario, scenarios);
  const most = definition.until?.max ?? definition.replications;
  if (replication > most) process.stderr.write(`The study ends at replication ${most}; this one would extend it.\n`);

  const replicator = await new StudyRunner(source.study, localResources(source)).replicator(
    scenarios.indexOf(scenario),
  );
  const { layout } = replicator.scenario;
  for (const what of ["estimator", "target"] as const) {
    checkLabel(
      what,
      options[what],
      layout[`${what}s`].map(({ label }) => label),
    );
  }
  const replayed = await replay(replicator, replication, options);
  const title = `${definition.name}: replication ${replication} of scenario ${quote(scenario)}`;
  if (show === undefined && format === "table") {
    process.stdout.write(describeReplay(title, replayed));
    return;
  }
  process.stderr.write(`${title}\n`);
  printRows(ROWS[show ?? "estimates"](replayed), format);
}
