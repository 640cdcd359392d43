import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { parse } from "yaml";
import { createSandbox } from "../../../test/support/cli.ts";
import { example } from "../../../test/support/examples.ts";
import { simulate } from "../../../test/support/study.ts";

const sandbox = createSandbox();
afterAll(() => sandbox.remove());

/** The draft, once it has shown that each of its estimators gives results. */
async function drafted(...words) {
  const text = await sandbox.ok(["init", ...words]);
  const { summary } = await simulate(sandbox.write("draft.yaml", text), { set: { replications: 10 } });
  expect(summary.filter(({ mean_rmse }) => !(mean_rmse >= 0))).toEqual([]);
  return parse(text);
}

const csv = (header, rows, line) => [header, ...Array.from({ length: rows }, (_, i) => line(i))].join("\n");

test("finds the areas, the study variables and the covariates", async () => {
  expect(await drafted(example("data/population.csv"))).toMatchObject({
    population: { area: "district" },
    targets: { income: { mean: "income" }, employed: { mean: "employed", equals: "yes" } },
    estimators: { bhf: { type: "nested-error", covariates: ["education", "age"] } },
  });
});

test("leaves out identifiers and columns with gaps, and keeps one of two collinear ones", async () => {
  const line = (i) => [i, i % 8, (i * 37) % 101, (i * 7) % 31, 2 * ((i * 7) % 31), i === 5 ? "NA" : i % 13, 1].join();
  sandbox.write("gaps.csv", csv("id,area,y,x,twice,gaps,constant", 300, line));
  expect((await drafted("gaps.csv")).estimators.greg.covariates).toEqual(["x"]);
});

test("quotes whatever YAML would misread", async () => {
  const line = (i) => [`0${i % 6}`, (i * 37) % 101, (i * 7) % 31, i % 4 ? "no" : "null"].join(";");
  sandbox.write("#1: odd.csv", csv('"a: [b]";2020;"x, y # z";true', 120, line));
  expect(await drafted("#1: odd.csv", "--area", "a: [b]", "--y", "2020,true")).toMatchObject({
    targets: { 2020: { mean: "2020" }, true: { mean: "true", equals: "null" } },
    estimators: { greg: { covariates: ["x, y # z"] } },
  });
});

test("drafts a study of one column without areas", async () => {
  sandbox.write(
    "one.csv",
    csv("height", 10, (i) => 170.5 + ((i * 7) % 10)),
  );
  expect((await drafted("one.csv")).population).toEqual({ file: "one.csv" });
});

test("saves under a new name only", async () => {
  await sandbox.ok(["init", example("data/population.csv"), "--out", "mine.yaml"]);
  expect(await sandbox.ok(["check", "mine.yaml"])).toContain("mine is valid");
  sandbox.write("mine.yaml", "edited");
  expect((await sandbox.run(["init", example("data/population.csv"), "--out", "mine.yaml"])).code).toBe(2);
  expect(readFileSync(join(sandbox.folder, "mine.yaml"), "utf8")).toBe("edited");
});
