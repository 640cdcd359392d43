import { expect, test } from "vitest";
import { expectClose } from "../../../../test/support/close.ts";
import { replicatorOf } from "../../../../test/support/study.ts";
import { answers, column, fitOne, fitTwo, range } from "./support.ts";

/** The MSE estimates of one replication, by estimator. With known parameters the true MSE is g₁. */
async function known(target, estimators) {
  const response = { intercept: 20, coefficients: { x: 1 }, variance: 2, samplingVariance: { uniform: [0.5, 3] } };
  const base = { type: "multivariate-fay-herriot", covariates: ["x"], method: "known", measurementError: "population" };
  const replicator = await replicatorOf({
    population: {
      model: "area-normal",
      areas: 10,
      covariates: [{ name: "x", uniform: [0, 1], errorVariance: { uniform: [0, 1] } }],
      responses: [
        { name: "a", ...response, missing: 0.2 },
        { name: "b", ...response },
      ],
      effectCorrelation: 0.6,
      samplingCorrelation: -0.4,
    },
    targets: { target },
    estimators: Object.fromEntries(estimators.map((options, i) => [`e${i}`, { ...base, ...options }])),
  });
  return (await replicator.run(1)).estimators.map(({ targets }) => targets[0]);
}

test("every bootstrap finds the best predictor's MSE within four Monte Carlo standard errors", async () => {
  const variants = [
    {},
    { draws: "latin-hypercube" },
    ...["g1", "g3", "g4"].map((controlVariate) => ({ controlVariate })),
  ];
  const bootstraps = variants.map((variant) => ({ mse: "bootstrap", resamples: 4000, ...variant }));
  const [exact, ...others] = await known({ indicator: "a - 2 * b" }, [{}, ...bootstraps]);
  for (const { mse } of others) expectClose(mse, exact.mse, 4 * Math.sqrt(2 / 4000));
});

test("with known parameters g2 and the split bootstraps leave no Monte Carlo error", async () => {
  const variants = [{ mse: "bootstrap", controlVariate: "g2" }, { mse: "split-bootstrap" }, { mse: "jackknife" }];
  const [exact, ...others] = await known({ mean: "a" }, [{}, ...variants]);
  for (const { mse } of others) expectClose(mse, exact.mse, 1e-10);
});

test("nested quadrature gives the lognormal's MSE, on average and given the data", async () => {
  const split = (mse) => ({ predictor: "ebp", mse, resamples: 2, integration: { evaluations: 20 } });
  const [linear, prior] = await known({ indicator: "a / 4" }, [{}, { predictor: "synthetic" }]);
  const [nested, given] = await known({ indicator: "exp(a / 4)" }, [
    split("split-bootstrap"),
    split("conditional-split-bootstrap"),
  ]);
  const variance = (d, centre) => Math.expm1(linear.mse[d]) * Math.exp(2 * centre + linear.mse[d]);
  expectClose(
    given.estimate,
    range(10).map((d) => Math.exp(linear.estimate[d] + linear.mse[d] / 2)),
    1e-12,
  );
  expectClose(
    given.mse,
    range(10).map((d) => variance(d, linear.estimate[d])),
    1e-10,
  );
  expectClose(
    nested.mse,
    range(10).map((d) => variance(d, prior.estimate[d] + prior.mse[d] - linear.mse[d])),
    1e-10,
  );
});

test("percentile intervals of a normal error are its quantiles", async () => {
  const [exact, { estimate, lower, upper }] = await known({ mean: "a" }, [
    {},
    { mse: "bootstrap", interval: "percentile", resamples: 4000 },
  ]);
  // The 97.5% quantile of 4,000 normal values has a standard error of 0.042.
  expectClose(
    upper.map((limit, d) => (limit - estimate[d]) / Math.sqrt(exact.mse[d])),
    Array(10).fill(1.96),
    0,
    4 * 0.042,
  );
  expectClose(
    lower.map((limit, d) => (limit - estimate[d]) / Math.sqrt(exact.mse[d])),
    Array(10).fill(-1.96),
    0,
    4 * 0.042,
  );
});

test("the jackknives equal their formulas on fits that each leave out an area", async () => {
  const { data } = answers;
  const at = async (omitted) => {
    const { models } = await fitOne({}, { data: data.filter((_, d) => d !== omitted), covariates: ["x1"] });
    const [A, [b0, b1]] = [models[0].varianceComponents[0].estimate, column(models[0].coefficients, "estimate")];
    return data.map(({ y1, v1, x1 }) => ({
      g1: (A * v1) / (A + v1),
      eblup: (A * y1 + v1 * (b0 + b1 * x1)) / (A + v1),
    }));
  };
  const [whole, ...left] = await Promise.all([-1, ...range(40)].map(at));
  const formula = (weight) =>
    whole.map(({ g1, eblup }, d) =>
      left.reduce((sum, fit, j) => sum - weight(j, d) * (fit[d].g1 - g1) + (39 / 40) * (fit[d].eblup - eblup) ** 2, g1),
    );
  const mseBy = async (options) => column((await fitOne(options, { covariates: ["x1"] })).rows, "mse");
  expectClose(
    await mseBy({ mse: "jackknife" }),
    formula(() => 39 / 40),
    1e-6,
  );
  expectClose(
    await mseBy({ mse: "grouped-jackknife", groups: 40 }),
    formula(() => 39 / 40),
    1e-6,
  );
  expectClose(
    await mseBy({ mse: "conditional-jackknife" }),
    formula((j, d) => Number(j !== d)),
    1e-6,
  );
  expect((await fitOne({ mse: "grouped-jackknife", groups: 8 })).outcome.innerFits).toBe(8);
});

test("a refit that fails is counted, and the others give the MSE", async () => {
  const data = answers.data.map((row, d) => ({ ...row, kind: d === 0 ? "alone" : row.kind }));
  const { outcome, rows } = await fitOne({ mse: "jackknife" }, { data });
  expect(outcome).toMatchObject({ status: "ok", innerFits: 40, innerFailures: 1 });
  expect(rows.every((row) => row.mse > 0)).toBe(true);
});

test("a bootstrap repeats with its seed and changes with another", async () => {
  const run = async (seed) => column((await fitTwo({ mse: "bootstrap", resamples: 20 }, { seed })).rows, "mse");
  expect(await run(1)).toEqual(await run(1));
  expect(await run(2)).not.toEqual(await run(1));
});

test("a split bootstrap gives the same MSE alone as beside one whose resamples it shares", async () => {
  const set = {
    "population.areas": 20,
    "estimators.mse2.resamples": 20,
    "estimators.mse3.resamples": 20,
    "estimators.mse1": null,
  };
  const mses = async (settings) => {
    const replicator = await replicatorOf("unemployment-rate-mse", { set: settings });
    await replicator.run(1);
    return (await replicator.run(2)).estimators.map(({ targets }) => [...targets[0].mse]);
  };
  const [second, third] = await mses(set);
  expect(await mses({ ...set, "estimators.mse2": null })).toEqual([third]);
  expect(third).not.toEqual(second);
});

test("at a variance of zero, where g2 is only rounding error, it leaves the bootstrap as it is", async () => {
  const data = answers.data.slice(0, 15).map((row, d) => ({ ...row, y1: 5 + 0.01 * Math.sin(d), v1: 3 + d / 3.7 }));
  const bootstrap = (options) => fitOne({ mse: "bootstrap", resamples: 4000, ...options }, { data });
  const [plain, controlled] = [await bootstrap({}), await bootstrap({ controlVariate: "g2" })];
  expect(plain.outcome.status).toBe("boundary");
  // Each has a relative standard error near 3%.
  expectClose(column(controlled.rows, "mse"), column(plain.rows, "mse"), 4 * Math.SQRT2 * 0.03);
});
