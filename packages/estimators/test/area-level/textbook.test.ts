import fc from "fast-check";
import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import { expect, test } from "vitest";
import { expectClose } from "../../../../test/support/close.ts";
import { denseModel, denseMse } from "./dense-model.ts";
import { byArea, column, fitWith, randomRequest, range } from "./support.ts";

const tables = (overrides = {}) =>
  fc
    .tuple(
      fc.nat(),
      fc.record({
        size: fc.integer({ min: 1, max: 3 }),
        areas: fc.integer({ min: 12, max: 18 }),
        missing: fc.constantFrom(0, 0.4),
        errors: fc.boolean(),
        spread: fc.constantFrom(0, 0.5, 2),
        ...overrides,
      }),
    )
    .map(([seed, shape]) => randomRequest(seed, shape));
const holds = (numRuns, ...rest) => fc.assert(fc.asyncProperty(...rest), { numRuns, seed: 1, endOnFailure: true });
const parametersOf = ({ models: [model] }) => [model.details.effectCovariance, column(model.coefficients, "estimate")];
const eigenvalues = (matrix) => new EigenvalueDecomposition(matrix, { assumeSymmetric: true }).realEigenvalues;

test("a fit is a constrained maximum of the dense likelihood, and predicts as the dense formulas do", async () => {
  const statuses = new Set();
  await holds(60, tables(), fc.constantFrom("reml", "ml"), async (request, method) => {
    const result = await fitWith(request, { method });
    const [G, beta] = parametersOf(result);
    const dense = denseModel(request, G, beta);
    const score = dense.score(method === "reml");
    statuses.add(result.outcome.status);
    expect(result.outcome.status).toBe(Math.min(...eigenvalues(G)) < 1e-10 ? "boundary" : "ok");
    expect(Math.min(...eigenvalues(G))).toBeGreaterThan(-1e-12);
    expect(Math.max(...eigenvalues(score))).toBeLessThan(1e-5);
    expect(score.mmul(new Matrix(G)).norm()).toBeLessThan(1e-5);
    expectClose(byArea(result.rows, "estimate"), dense.eblup, 1e-9, 1e-9);
    if (method === "reml" || !request.options.measurementError) return expectClose(beta, dense.gls, 1e-7, 1e-7);
    beta.forEach((value, j) => {
      const at = (by) => denseModel(request, G, beta.with(j, value + by)).logLikelihood;
      expect(Math.abs(at(1e-5) - at(-1e-5)) / 2e-5).toBeLessThan(1e-3);
    });
  });
  expect([...statuses].sort((a, b) => a.localeCompare(b))).toEqual(["boundary", "ok"]);
});

test("the analytic MSEs of the EBLUP and the synthetic predictor equal their dense versions", async () => {
  await holds(20, tables(), fc.constantFrom("reml", "ml"), async (request, method) => {
    const result = await fitWith(request, { method });
    const [G, beta] = parametersOf(result);
    expectClose(byArea(result.rows, "mse"), denseMse(request, G, beta, method === "reml"), 1e-6);
    const synthetic = await fitWith(request, { method, predictor: "synthetic" });
    const dense = denseModel(request, G, beta);
    expectClose(byArea(synthetic.rows, "estimate"), dense.fullX.mmul(Matrix.columnVector(beta)).to1DArray(), 1e-9);
    expectClose(byArea(synthetic.rows, "mse"), dense.syntheticMse(), 1e-8);
  });
});

const single = tables({ size: fc.constant(1), errors: fc.constant(false) });

test("the multivariate fit of one response equals Fay-Herriot", async () => {
  await holds(60, single, fc.constantFrom("reml", "ml"), async (request, method) => {
    const [joint, own] = [
      await fitWith(request, { method }),
      await fitWith({ ...request, type: "fay-herriot" }, { method }),
    ];
    expect(own.outcome).toEqual(joint.outcome);
    for (const key of ["estimate", "mse"]) expectClose(column(own.rows, key), column(joint.rows, key), 1e-7);
  });
});

test("an adjusted estimate maximises the variance times the likelihood, and so is never zero", async () => {
  await holds(20, single, fc.constantFrom("adjusted-reml", "adjusted-ml"), async (request, method) => {
    const result = await fitWith({ ...request, type: "fay-herriot" }, { method });
    const [G, beta] = parametersOf(result);
    expect(result.outcome.status).toBe("ok");
    expectClose(
      denseModel(request, G, beta)
        .score(method === "adjusted-reml")
        .get(0, 0),
      -1 / G[0][0],
      1e-8,
    );
  });
});

test("results do not depend on the order of the areas, and scale with the data from 1e-6 to 1e9", async () => {
  const cases = fc.oneof(
    fc.tuple(tables({ areas: fc.constant(40) }), fc.constantFrom("reml", "ml")),
    fc.tuple(
      single.map((request) => ({ ...request, type: "fay-herriot" })),
      fc.constantFrom("reml", "ml", "fh", "prasad-rao", "adjusted-reml", "adjusted-ml"),
    ),
  );
  await holds(
    60,
    cases,
    fc.array(fc.constantFrom(1e-6, 1, 1e9), { minLength: 4, maxLength: 4 }),
    async ([request, method], scales) => {
      const factors = { x: scales[3], vx: scales[3] ** 2, cxz: scales[3] };
      for (const k of range(3)) {
        factors[`y${k}`] = scales[k];
        for (const l of range(3)) factors[k === l ? `v${k}` : `v${k}${l}`] = scales[k] * scales[l];
      }
      const scale = ([name, value]) => [name, name in factors && value !== null ? value * factors[name] : value];
      const data = request.data.map((row) => Object.fromEntries(Object.entries(row).map(scale))).reverse();
      const [plain, changed] = [await fitWith(request, { method }), await fitWith({ ...request, data }, { method })];
      const matched = plain.rows.map(({ area, target }) =>
        changed.rows.find((row) => row.area === area && row.target === target),
      );
      expect(changed.outcome).toEqual(plain.outcome);
      expectClose(
        matched.map((row) => row.estimate / factors[row.target]),
        column(plain.rows, "estimate"),
        1e-6,
      );
      expectClose(
        matched.map((row) => row.mse / factors[row.target] ** 2),
        column(plain.rows, "mse"),
        1e-5,
      );
    },
  );
});

test("a mean a billion times the spread shifts the estimates and nothing else", async () => {
  const request = randomRequest(1, { size: 2, areas: 40 });
  const data = request.data.map((row) => ({ ...row, y0: row.y0 + 1e9, x: row.x + 1e6 }));
  const [plain, shifted] = [await fitWith(request), await fitWith({ ...request, data })];
  expect(shifted.outcome.status).toBe("ok");
  expectClose(
    shifted.rows.map((row) => row.estimate - (row.target === "y0" ? 1e9 : 0)),
    column(plain.rows, "estimate"),
    0,
    1e-5,
  );
});

test("complete cases give the fit to the complete areas, and synthetic predictions for the others", async () => {
  const request = randomRequest(2, { size: 2, areas: 40, missing: 0.3 });
  const isComplete = (row) => row.y0 !== null && row.y1 !== null;
  const result = await fitWith(request, { missing: "complete-case" });
  const reduced = await fitWith({ ...request, data: request.data.filter(isComplete) });
  expectClose(parametersOf(result).flat(2), parametersOf(reduced).flat(2), 1e-8);
  const partial = range(40).filter((d) => !isComplete(request.data[d]));
  expectClose(
    partial.map((d) => result.rows[d].estimate),
    partial.map((d) => result.models[0].details.synthetic.y0[d]),
    0,
  );
});

test("Fisher scoring that stops inside agrees with the constrained maximum unless it leaves the cone", async () => {
  const inside = randomRequest(3, { size: 2, areas: 80, errors: true, spread: 2 });
  expectClose(
    parametersOf(await fitWith(inside, { boundary: "stop" })).flat(2),
    parametersOf(await fitWith(inside)).flat(2),
    1e-7,
  );
  const stopped = await fitWith(randomRequest(3, { size: 3, areas: 20, spread: 0 }), { boundary: "stop" });
  expect(stopped.outcome.message).toMatch(/stopped at the iterate before/);
  expect(Math.min(...eigenvalues(parametersOf(stopped)[0]))).toBeGreaterThan(0);
});
