import { expect, test } from "vitest";
import { expectClose } from "../../../test/support/close.ts";
import { simulate } from "../../../test/support/study.ts";
import { answers, estimatesOf, fitSample, msesOf } from "./unit-fixture.ts";

const covariates = ["x", "kind"];
const bootstrap = (options, request = {}) =>
  fitSample("simple", "nested-error", { covariates, options: { mse: "bootstrap", ...options }, ...request });

// R draws every unit of every resample. A mean of B squared normal errors has the relative variance 2/B.
test.each(["independent", "latin-hypercube"])("the bootstrap MSE with %s draws matches R's sae", async (draws) => {
  const { resamples, mse } = answers.simple.bootstrap;
  const result = await bootstrap({ resamples: 10_000, draws });
  expect(result.outcome).toMatchObject({ status: "ok", innerFits: 10_000, innerFailures: 0 });
  expectClose(msesOf(result), mse, 4 * Math.sqrt(2 / resamples + 2 / 10_000));
  expectClose(estimatesOf(result), answers.simple.reml.eblup, 1e-6);
});

test("percentile intervals hold their estimate, and scale to totals", async () => {
  const { rows } = await bootstrap({ interval: "percentile" }, { targets: { total: { total: "y" } } });
  for (const { lower, estimate, upper } of rows) expect(lower < estimate && estimate < upper).toBe(true);
  expectClose([rows[12].lower, rows[12].upper], [25 * rows[0].lower, 25 * rows[0].upper], 1e-14);
});

test("under the model, every MSE estimator is nearly unbiased and the parameters are recovered", async () => {
  const y = {
    type: "linear",
    intercept: 10,
    coefficients: { x: 2 },
    effect: { variance: 1 },
    variance: 2,
    draw: "each",
  };
  const model = { type: "nested-error", covariates: ["x"] };
  const { performance } = await simulate({
    replications: 600,
    population: { model: "synthetic", areas: 40, sizes: [8, 15, 30], columns: { x: { type: "linear" }, y } },
    design: { type: "srs", size: 200, draw: "once" },
    targets: {
      y: { mean: "y" },
      slope: { parameter: "beta.y.x" },
      area: { parameter: "variance.y" },
      unit: { parameter: "unitVariance.y" },
    },
    estimators: {
      reml: model,
      moments: { ...model, method: "moments" },
      bootstrap: { ...model, mse: "bootstrap", resamples: 15, targets: ["y"] },
    },
  });
  for (const row of performance.filter(({ area }) => area === null)) expectClose(row.bias, 0, 0, 4 * row.bias_mcse);
  for (const estimator of ["reml", "moments", "bootstrap"]) {
    const rows = performance.filter((row) => row.estimator === estimator && row.target === "y");
    const mean = (key) => rows.reduce((sum, row) => sum + row[key], 0) / rows.length;
    // The areas' errors are nearly independent. The single bootstrap keeps a bias of order 1/areas.
    const tolerance = (4 * mean("mse_rel_bias_mcse")) / Math.sqrt(40) + (estimator === "bootstrap" ? 1 / 40 : 0);
    expectClose(mean("mse_rel_bias"), 0, 0, tolerance);
  }
});
