// One additive model of Wölwer's (2023) specification on 500,000 rows, and a million persons extended by 36 months.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const long = true;

const path = (relative) => fileURLToPath(new URL(`../../../${relative}`, import.meta.url));

export default async function ({ surveysim, record, scratch }) {
  const fit = JSON.parse(execFileSync(process.execPath, [path("scripts/ts.mjs"), path("scripts/bench/one-gam.ts")]));
  if (!fit.converged) throw new Error("The additive model did not converge.");
  record(`one additive model: 500,000 rows, ${fit.coefficients} coefficients, one thread`, fit.seconds, "s", {
    atMost: 20,
  });

  const file = (name) => join(scratch, name);
  execFileSync(process.execPath, [path("examples/panel/make-data.mjs"), "20000"], { cwd: scratch });
  await surveysim([
    "panel",
    "months",
    file("spells.csv"),
    "--rules",
    path("examples/panel/rules.yaml"),
    "--out",
    file("history.csv"),
  ]);
  const columns = "--person id --month month --status status --covariates sex --smooth age".split(" ");
  const fitted = await surveysim(["panel", "fit", file("history.csv"), ...columns, "--out", file("model.json")]);
  record("panel fit: 20,000 persons × 36 months, 60 fits", fitted.seconds, "s");

  const [header, ...people] = readFileSync(file("people.csv"), "utf8").trim().split("\n");
  writeFileSync(file("million.csv"), `${header}\n${`${people.join("\n")}\n`.repeat(1e6 / people.length)}`);
  const months = "--status status --start 2022-01 --months 37".split(" ");
  const extended = await surveysim([
    "panel",
    "extend",
    file("million.csv"),
    "--model",
    file("model.json"),
    ...months,
    "--out",
    file("panel.csv"),
  ]);
  record("panel extend: a million persons by 36 months", extended.seconds, "s", { atMost: 60 });
  record("panel extend, peak memory", extended.megabytes, "MB", { atMost: 1024 });
}
