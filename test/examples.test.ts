import { execFile } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { transform } from "esbuild";
import { afterAll, expect, test } from "vitest";
import { createSandbox } from "./support/cli.ts";
import { expectClose } from "./support/close.ts";
import { example } from "./support/examples.ts";
import { describeWithR } from "./support/r.ts";
import { simulate } from "./support/study.ts";

const sandbox = createSandbox();
afterAll(() => sandbox.remove());

const textOf = (name) => readFileSync(example(name), "utf8");
const files = readdirSync(example()).filter((name) => name.includes("."));
const studies = files.filter((name) => name.endsWith(".yaml"));
const needsR = (name) => textOf(name).includes("type: r,");

async function expectToRun(name) {
  const rows = JSON.parse(await sandbox.ok(["run", example(name), "--replications", "12", "--format", "json"]));
  const here = await simulate(example(name), { set: { replications: 12 } });
  expect(here.outcomes.filter(({ outcome }) => outcome === "failed")).toEqual([]);
  const errors = (summary) => summary.map(({ mean_rmse }) => mean_rmse).sort((a, b) => a - b);
  expect(errors(rows).every((error) => error > 0)).toBe(true);
  expectClose(errors(rows), errors(here.summary), 0);
}

test.each(studies.filter((name) => !needsR(name)))("%s gives the same on workers as in this process", expectToRun);

describeWithR("examples in R", ["lme4"], () => {
  test.each(studies.filter(needsR))("%s gives the same on workers as in this process", expectToRun);
});

test("library.ts runs against the built package", async () => {
  mkdirSync(join(sandbox.folder, "node_modules"));
  symlinkSync(example(".."), join(sandbox.folder, "node_modules/surveysim"), "junction");
  cpSync(example("data"), join(sandbox.folder, "data"), { recursive: true });
  const program = sandbox.write("library.mjs", (await transform(textOf("library.ts"), { loader: "ts" })).code);
  const env = { PATH: process.env.PATH, SURVEYSIM_HOME: sandbox.home };
  const { stdout } = await promisify(execFile)(process.execPath, [program], { cwd: sandbox.folder, env });
  const [direct, eblup] = [...stdout.matchAll(/RRMSE (\S+)/g)].map(([, value]) => Number(value));
  expect(eblup).toBeLessThan(direct);
  expect(stdout).toMatch(/worst in district 010\d\d/);
});

test("every other file is part of one of those studies", () => {
  const isUsed = (name) => studies.some((study) => textOf(study).includes(`file: ${name}`));
  expect(files.filter((name) => ![...studies, "library.ts", "README.md"].includes(name) && !isUsed(name))).toEqual([]);
});
