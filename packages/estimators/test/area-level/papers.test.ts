import { expect, test } from "vitest";
import { tableOne } from "../../../../scripts/papers/mebfh-table-1.ts";
import { expectClose } from "../../../../test/support/close.ts";
import { planOf, replicatorOf, simulate } from "../../../../test/support/study.ts";
import { column, range } from "./support.ts";

const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

test("the relative efficiencies match 87 cells of Table 1, and differ in its three misprints", async () => {
  const cells = await tableOne();
  const differing = cells.filter(({ ours, published }) => ours.toFixed(4) !== published.toFixed(4));
  expect(cells).toHaveLength(90);
  expect(differing.map(({ scenario, response, ours }) => [scenario, response, ours.toFixed(4)])).toEqual([
    ["4B", "y2", "0.7397"],
    ["2D", "y1", "0.7613"],
    ["2D", "y2", "0.7746"],
  ]);
});

test("mebfh is within 1.2 points of Table 3 at 200 areas, and the best predictor attains its analytic MSE", async () => {
  const set = {
    replications: 300,
    grid: { "population.areas": [200] },
    "estimators.bfh.method": "known",
    "estimators.bfh.measurementError": "population",
  };
  const { summary, performance } = await simulate("mebfh", { set });
  const responses = ({ target }) => target.startsWith("y");
  const rrmse = column(
    summary.filter((row) => row.estimator === "mebfh" && responses(row)),
    "mean_rrmse",
  );
  expectClose(
    rrmse.map((value) => 100 * value),
    [27.0206, 27.1846, 29.6244, 29.8576, 27.9936, 28.1733],
    0,
    1.2,
  );
  // The best predictor's errors are independent across areas and replications.
  const best = performance.filter((row) => row.estimator === "bfh" && responses(row));
  const attained = range(6).map((i) =>
    mean(best.slice(200 * i, 200 * (i + 1)).map((row) => 1 / (1 + row.mse_rel_bias))),
  );
  expectClose(attained, Array(6).fill(1), 4 * Math.sqrt(2 / (200 * 300)));
});

test("unemployment-rate is within four standard errors of Table 5.7 where the joint model gains most", async () => {
  const grid = { "population.samplingCorrelation": [-0.5], "population.effectCorrelation": [0.75] };
  const { summary } = await simulate("unemployment-rate", { set: { replications: 300, grid } });
  expect(column(summary, "estimator")).toEqual(["fh-plug-in", "bfh-plug-in", "ebp"]);
  [7.96, 6.28, 6.28].forEach((want, i) =>
    expectClose(summary[i].mean_rrmse, want / 100, 0, 4 * summary[i].mean_rrmse_mcse),
  );
});

test("the control variate g2 saves over 90% of the resamples in population 4", async () => {
  const replicator = await replicatorOf("bootstrap-variance-reduction", { scenario: 3 });
  const labels = column(replicator.scenario.layout.estimators, "label");
  const squares = { plain: 0, g2: 0 };
  for (const number of [1, 2, 3]) {
    const { estimators } = await replicator.run(number);
    const mseOf = (label) => estimators[labels.indexOf(label)].targets[0].mse;
    for (const label of ["plain", "g2"])
      squares[label] += mean(mseOf(label).map((mse, d) => (mse / mseOf("converged")[d] - 1) ** 2));
  }
  expect(1 - squares.g2 / squares.plain).toBeGreaterThan(0.9);
});

test.each([
  ["integration", 105],
  ["mebfh-bootstrap", 12],
  ["missing-direct", 7],
  ["unemployment-rate-mse", 1],
])("%s has %i scenarios, and its first estimates every cell", async (preset, count) => {
  expect((await planOf(preset)).plan.scenarios).toHaveLength(count);
  const { estimators } = await (await replicatorOf(preset)).run(1);
  for (const { outcome, targets } of estimators) {
    expect(["ok", "boundary"]).toContain(outcome.status);
    expect(targets.every(({ estimate, mse }) => [...estimate, ...mse].every(Number.isFinite))).toBe(true);
  }
});

test("Fay-Herriot converges on every sample of few and very unequal areas", async () => {
  const { outcomes } = await simulate({
    replications: 20_000,
    population: {
      model: "area-normal",
      areas: 12,
      responses: [{ name: "y", variance: 0.3, samplingVariance: [0.02, 0.1, 1, 3, 10, 30] }],
    },
    targets: { y: { mean: "y" } },
    estimators: { reml: { type: "fay-herriot", mse: "none" }, ml: { type: "fay-herriot", method: "ml", mse: "none" } },
  });
  expect(new Set(column(outcomes, "outcome"))).toEqual(new Set(["ok", "boundary"]));
});
