// The robust predictors from their definitions, with dense matrices.
import { inverse, Matrix, solve } from "ml-matrix";
import { data, population } from "./binary-robust-fixture.ts";

export const X = new Matrix(data.map((unit) => [1, unit.x]));
export const y = data.map((unit) => unit.y);
export const sum = (values) => values.reduce((total, value) => total + value, 0);
export const clip = (value, limit) => Math.max(-limit, Math.min(limit, value));
export const residualsAt = ([a, b]) => data.map((unit) => unit.y - a - b * unit.x);

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Each area's sampled positions, size, and Σ (1, x) over its other units. */
export const areas = Array.from({ length: 16 }, (_, d) => {
  const own = [...data.keys()].filter((i) => data[i].area === d + 1);
  const all = population.filter((unit) => unit.area === d + 1);
  const rest = [all.length - own.length, sum(all.map((unit) => unit.x)) - sum(own.map((i) => data[i].x))];
  const mean = ([a, b], extra) => (sum(own.map((i) => y[i])) + rest[0] * a + rest[1] * b + extra) / all.length;
  return { own, size: all.length, rest, mean };
});

export const sameArea = new Matrix(data.map((a) => data.map((b) => Number(a.area === b.area))));
export const covarianceOf = (area, unit) => Matrix.mul(sameArea, area).add(Matrix.eye(data.length).mul(unit));

/** The correction by an area's own residuals, clipped at c times their MAD. */
export function ownCorrection({ own, rest }, residuals, c) {
  if (own.length === 0) return 0;
  const values = own.map((i) => residuals[i]);
  const mad = median(values.map((r) => Math.abs(r - median(values)))) / 0.6745;
  return (rest[0] * sum(values.map((r) => clip(r, c * mad)))) / own.length;
}

/** rest′ (X′DX)⁻¹ X′D. */
export function leverages({ rest }, residuals, q) {
  const weighted = X.transpose().mulRowVector(residuals.map((r) => 2 * (r > 0 ? q : 1 - q)));
  return Matrix.rowVector(rest)
    .mmul(solve(weighted.mmul(X), weighted))
    .getRow(0);
}

/** For each area, Royall's weights of the best linear unbiased predictor of its total. */
export function eblupWeights(areaVariance, unitVariance) {
  const precision = inverse(covarianceOf(areaVariance, unitVariance));
  const gls = solve(X.transpose().mmul(precision).mmul(X), X.transpose().mmul(precision));
  const residualMaker = precision.mmul(Matrix.eye(data.length).sub(X.mmul(gls)));
  return areas.map(({ own, rest }) => {
    const inArea = Matrix.rowVector(data.map((_, i) => Number(own.includes(i))));
    const effect = inArea.mmul(residualMaker).mul(rest[0] * areaVariance);
    return Matrix.rowVector(rest).mmul(gls).add(effect).add(inArea).getRow(0);
  });
}
