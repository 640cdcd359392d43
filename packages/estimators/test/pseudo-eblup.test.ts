import { inverse, Matrix } from "ml-matrix";
import { expect, test } from "vitest";
import { expectClose } from "../../../test/support/close.ts";
import { denseModel, denseSpread, form, meanRow, rowOf, sum } from "./dense-nested-error.ts";
import { estimatesOf, expectAnswer, fitSample, msesOf, population, sampleOf, valuesOf } from "./unit-fixture.ts";

const covariates = ["x", "kind"];
const areas = Array.from({ length: 12 }, (_, d) => d + 1);
const inArea = (units, d) => units.filter((unit) => unit.area === d);
const weighted = sampleOf("stratified").filter((_, i) => i % 2 === 0);

test.each(["finite", "model"])("with equal weights You-Rao is the nested-error predictor (%s)", async (name) => {
  const request = { covariates, options: { form: name } };
  const eblup = await fitSample("simple", "nested-error", request);
  expectAnswer(await fitSample("simple", "you-rao", request), {
    estimate: estimatesOf(eblup),
    variance: msesOf(eblup),
  });
});

test("You-Rao's totals add up to the regression estimator, if the weights add up to the areas' sizes", async () => {
  const data = weighted.map((unit) => {
    const estimated = sum(inArea(weighted, unit.area).map(({ w }) => w));
    return { ...unit, w: (unit.w * inArea(population, unit.area).length) / estimated };
  });
  const result = await fitSample("stratified", "you-rao", { data, covariates, total: true });
  const beta = Matrix.rowVector(valuesOf(result.models[0].coefficients));
  const gap = meanRow(population).sub(meanRow(data, ({ w }) => w));
  expectClose(sum(estimatesOf(result)), sum(data.map(({ w, y }) => w * y)) + population.length * gap.dot(beta), 1e-12);
});

test.each(["you-rao", "prasad-rao"])("%s equals its dense form under unequal weights", async (type) => {
  const result = await fitSample("stratified", type, { data: weighted, covariates });
  const [u, e] = valuesOf(result.models[0].varianceComponents);
  const model = denseModel(weighted, [u, e]);
  const spread = denseSpread(model);
  const moments = areas.map((d) => {
    const own = inArea(weighted, d);
    const mass = sum(own.map(({ w }) => w));
    const gamma = u / (u + e * sum(own.map(({ w }) => (w / mass) ** 2)));
    return { mass, gamma, x: meanRow(own, ({ w }) => w), y: sum(own.map(({ w, y }) => w * y)) / mass };
  });
  // Both solve Z′(y − Xβ) = 0, and differ in Z.
  const Z = new Matrix(
    weighted.map((unit) => {
      const { mass, gamma, x } = moments[unit.area - 1];
      return rowOf(unit).map((value, j) =>
        type === "you-rao" ? unit.w * (value - gamma * x.get(0, j)) : (unit.w / mass) * gamma * x.get(0, j),
      );
    }),
  );
  const solver = inverse(Z.transpose().mmul(model.X)).mmul(Z.transpose());
  const [beta, covariance] = [solver.mmul(model.y), solver.mmul(model.V).mmul(solver.transpose())];
  const gaps = moments.map(({ gamma, x }, d) => meanRow(inArea(population, d + 1)).sub(Matrix.mul(x, gamma)));
  const h = form(Matrix.rowVector([e, -u]), spread);
  const g3 = (gamma) => (gamma * (1 - gamma) ** 2 * h) / (e * e * u);
  const estimate = moments.map(({ gamma, y }, d) => gamma * y + gaps[d].dot(beta));
  const variance = moments.map(({ gamma }, d) => (1 - gamma) * u + form(gaps[d], covariance) + 2 * g3(gamma));
  expectAnswer(result, { estimate, variance }, 1e-8);
});

test("Prasad-Rao names a covariate that the areas' means cannot carry", async () => {
  const data = weighted.filter((unit) => unit.area <= 3);
  const { outcome, rows } = await fitSample("stratified", "prasad-rao", { data, covariates });
  expect(outcome).toEqual({ status: "failed", message: expect.stringMatching(/"kind=r" follows from the others/) });
  expect(rows[0].estimate).toBeNull();
});

test("synthetic A and EBLUP A follow from the nested-error fit", async () => {
  const data = sampleOf("simple");
  const eblup = await fitSample("simple", "nested-error", { covariates, options: { form: "model" } });
  const [u, e] = valuesOf(eblup.models[0].varianceComponents);
  const { beta, covariance } = denseModel(data, [u, e]);
  const means = areas.map((d) => meanRow(inArea(population, d)));
  expectAnswer(await fitSample("simple", "synthetic-a", { covariates }), {
    estimate: means.map((row) => row.dot(beta)),
    variance: means.map((row) => u + form(row, covariance)),
  });
  // EURAREA's g2 takes the sample's means of the covariates to be the population's.
  const variance = msesOf(eblup).map((mse, d) => {
    const own = inArea(data, d + 1);
    if (own.length === 0) return mse;
    const gamma = u / (u + e / own.length);
    const exact = form(Matrix.sub(means[d], meanRow(own).mul(gamma)), covariance);
    return mse - exact + (1 - gamma) ** 2 * form(means[d], covariance);
  });
  expectAnswer(await fitSample("simple", "eblup-a", { covariates }), { estimate: estimatesOf(eblup), variance });
});
