import { execFileSync } from "node:child_process";
import { copyFileSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { createSandbox } from "./support/cli.ts";
import { expectClose } from "./support/close.ts";
import { example } from "./support/examples.ts";

const sandbox = createSandbox();
afterAll(() => sandbox.remove());

const words = (line) => line.split(" ");
const textOf = (name) => readFileSync(join(sandbox.folder, name), "utf8");
const months = ["panel", "months", "--rules", example("panel/rules.yaml")];
const fit = words(
  "panel fit --person id --month month --status status --covariates sex --smooth age --members 2 --knots 6",
);
const extend = words("panel extend --model model.json --status status --start 2022-01 --months 36");

beforeAll(async () => {
  execFileSync(process.execPath, [example("panel/make-data.mjs")], { cwd: sandbox.folder });
  await sandbox.ok([...months, "spells.csv", "--out", "history.csv"]);
  await sandbox.ok([...fit, "history.csv", "--out", "model.json"]);
});

test("spells become a panel with their transition rates, on which a composite estimator gains", async () => {
  const tables = JSON.parse(await sandbox.ok([...extend, "people.csv", "--out", "panel.csv", "--format", "json"]));
  const transitions = tables.filter(({ table }) => table === "transitions");
  expect(transitions).toHaveLength(9);
  expectClose(
    transitions.map(({ generated }) => generated),
    transitions.map(({ source }) => source),
    0,
    0.01,
  );

  copyFileSync(example("panel/study.yaml"), join(sandbox.folder, "study.yaml"));
  const summary = JSON.parse(await sandbox.ok(words("run study.yaml --replications 100 --format json")));
  const change = summary.find(({ estimator, target }) => estimator === "mr2" && target === "employed-change");
  expect(change.mean_rel_mse + 4 * change.mean_rel_mse_mcse).toBeLessThan(1);
});

test("a fit that is killed resumes, and gives the same model on one thread", async () => {
  const batches = async () =>
    JSON.parse(await sandbox.ok(words("list --format json"))).filter(({ kind }) => kind === "tasks");
  const again = [...fit, ...words("history.csv --out again.json --workers 1")];
  const killed = sandbox.spawn(again);
  await killed.waitFor(/[1-6]\d%/);
  killed.kill("SIGKILL");
  await killed.exited;
  const [unfinished] = await batches();
  expect(unfinished.completed).toBeGreaterThan(0);
  await sandbox.ok(again);
  expect(textOf("again.json")).toBe(textOf("model.json"));
  expect(await batches()).toEqual([]);
});

test.each([
  [months, "spells.csv", "1,BeH,2020-05-01,2020-04-01,0,1980,,,,,,", /line 4: the spell ends on "2020-04-01"/],
  [fit, "history.csv", "1,2019-01,employed,17,0,2002,,,", /line 4: person "1" has the month 2019-01 a second time/],
  [extend, "people.csv", "north,0,1,40,retired", /line 4: the model never saw "retired"/],
])("bad input is refused with its line, and leaves no file: %#", async (command, file, line, message) => {
  sandbox.write(
    "bad.csv",
    [...textOf(file).split("\n", 3), line, ...(file === "history.csv" ? ["2,2019-01,inactive,17,0,2002,,,"] : [])].join(
      "\n",
    ),
  );
  const { code, stderr } = await sandbox.run([...command, "bad.csv", "--out", "refused.csv"]);
  expect([code, stderr]).toEqual([2, expect.stringMatching(message)]);
  expect(readdirSync(sandbox.folder).filter((name) => name.includes("refused"))).toEqual([]);
});
