import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { expectClose } from "../../../test/support/close.ts";
import { describeWithReference, referenceJson, referencePath } from "../../../test/support/reference.ts";
import fixture from "./fixtures/measures.json" with { type: "json" };
import { mean, plainMeasures } from "./plain-measures.ts";
import { dispersionOf, layoutOf, randomRows, resultsOf } from "./support.ts";

test.each([
  { fixedTruth: true, gaps: 0 },
  { fixedTruth: true, gaps: 0.2 },
  { fixedTruth: false, gaps: 0 },
  { fixedTruth: false, gaps: 0.01 },
])("every measure and standard error equals its plain definition: %o", (options) => {
  const rows = randomRows(1, 300, { cells: 6, ...options });
  const layout = layoutOf({ areas: 3, periods: 2, reports: ["mse", "mse"], ...options });
  const { series, summary } = resultsOf(layout, rows, 110)[1];
  const plain = rows[0].truth.map((_, c) =>
    plainMeasures(
      rows.map(({ truth, estimators: [other, own] }) => ({
        t: truth[c],
        x: own.estimate[c],
        v: own.mse[c],
        y: other.estimate[c],
      })),
    ),
  );
  const column = (name) => plain.map((measures) => measures[name]);
  for (const name of Object.keys(series).filter((key) => !key.startsWith("rel_dispersion"))) {
    expectClose(series[name], column(name), name.endsWith("_mcse") ? 1e-7 : 1e-12);
  }
  for (const name of ["rmse", "rrmse", "rel_mse", "coverage"]) {
    expectClose(summary[`mean_${name}`], mean(column(name)), 1e-12);
  }
  const sorted = column("rrmse").sort((a, b) => a - b);
  expectClose(summary.mean_abs_rel_bias, mean(column("rel_bias").map(Math.abs)), 1e-12);
  expectClose([summary.median_rrmse, summary.max_rrmse], [(sorted[2] + sorted[3]) / 2, sorted[5]], 1e-12);
  expect(summary.areas).toBe(3);
});

test("without a baseline only rel_mse is undefined", () => {
  const rows = randomRows(2, 60, { cells: 2, gaps: 0.05 });
  const layout = layoutOf({ areas: 2, reports: ["mse", "mse"] });
  const { series } = resultsOf({ ...layout, baseline: null }, rows)[1];
  expect(series).toEqual({ ...resultsOf(layout, rows)[1].series, rel_mse: null, rel_mse_mcse: null });
});

test("an estimator's own limits take the place of the normal interval", () => {
  const rows = [
    { estimate: 13, mse: 0.01, lower: 9, upper: 14 },
    { estimate: 10, mse: 100, lower: 11, upper: 12 },
    { estimate: 10, mse: 0, lower: NaN, upper: NaN },
  ].map((values) => ({ truth: 10, estimators: [values] }));
  const [{ series }] = resultsOf(layoutOf({ reports: ["interval"] }), rows);
  expectClose([series.coverage[0], series.ci_length[0]], [2 / 3, 2], 1e-15);
});

test("the measures match those that R gives for synthetic replicates", () => {
  const { truth, baseline, estimate, mse, expected } = fixture;
  const rows = truth.map((value, r) => ({
    truth: value,
    estimators: [{ estimate: baseline[r] ?? NaN }, { estimate: estimate[r] ?? NaN, mse: mse[r] ?? NaN }],
  }));
  const layout = layoutOf({ fixedTruth: false, reports: ["estimate", "mse"] });
  const series = { ...resultsOf(layout, rows, 37)[1].series, ...dispersionOf(layout, rows, 1, 37) };
  expect(Object.keys(expected).length).toBeGreaterThan(20);
  for (const [name, value] of Object.entries(expected)) expectClose(series[name], value, 1e-10);
});

describeWithReference("the multiple imputation study of White and Royston (2009)", () => {
  test("the measures and their standard errors match rsimsum", () => {
    const lines = readFileSync(referencePath("misim.csv"), "utf8").trim().split("\n").slice(1);
    const methods = ["CC", "MI_T", "MI_LOGT"];
    const rows = Array.from({ length: 1000 }, () => ({ truth: 0.5, estimators: [] }));
    for (const [dataset, method, b, se] of lines.map((line) => line.split(","))) {
      rows[dataset - 1].estimators[methods.indexOf(method)] = { estimate: Number(b), mse: se * se };
    }
    const results = resultsOf(layoutOf({ reports: methods.map(() => "mse") }), rows, 250);
    const ours = {
      nsim: "n",
      thetamean: "mean",
      bias: "bias",
      rbias: "rel_bias",
      empse: "emp_se",
      mse: "mse",
      cover: "coverage",
    };
    const compared = referenceJson("misim.json").summary.filter(({ stat }) => stat in ours);
    expect(compared).toHaveLength(21);
    for (const { method, stat, est, mcse } of compared) {
      const { series } = results[methods.indexOf(method)];
      expectClose(series[ours[stat]], est, 1e-12);
      if (mcse !== null) expectClose(series[`${ours[stat]}_mcse`], mcse, 1e-12);
    }
  });
});
