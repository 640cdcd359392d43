// The nested-error model with n × n matrices, as in Rao and Molina (2015, ch. 5), for comparison.
import { CholeskyDecomposition, inverse, Matrix } from "ml-matrix";

export const rowOf = (unit) => [1, unit.x, Number(unit.kind === "q"), Number(unit.kind === "r")];
export const sum = (values) => values.reduce((total, value) => total + value, 0);
export const meanRow = (units, weight = (_unit) => 1) =>
  Matrix.rowVector(units.map(weight))
    .mmul(new Matrix(units.map(rowOf)))
    .div(sum(units.map(weight)));
export const form = (row, matrix) => row.mmul(matrix).mmul(row.transpose()).get(0, 0);
const logDeterminant = (matrix) =>
  2 * sum(new CholeskyDecomposition(matrix).lowerTriangularMatrix.diag().map(Math.log));
const symmetric = (matrix) => Matrix.add(matrix, matrix.transpose()).div(2);

export function denseModel(units, [area, unit], row = rowOf) {
  const X = new Matrix(units.map(row));
  const y = Matrix.columnVector(units.map((each) => each.y));
  const parts = [new Matrix(units.map((a) => units.map((b) => Number(a.area === b.area)))), Matrix.eye(units.length)];
  const V = Matrix.mul(parts[0], area).add(Matrix.mul(parts[1], unit));
  const W = inverse(V);
  const WX = W.mmul(X);
  const precision = symmetric(X.transpose().mmul(WX));
  const covariance = inverse(precision);
  const beta = covariance.mmul(WX.transpose()).mmul(y);
  const residuals = Matrix.sub(y, X.mmul(beta));
  const deviance = (restricted) =>
    logDeterminant(V) + form(residuals.transpose(), W) + (restricted ? logDeterminant(precision) : 0);
  return { X, y, parts, V, W, WX, covariance, beta, residuals, deviance };
}

/** The inverse of Fisher's information for the two variances. */
export function denseSpread({ W, parts }) {
  return inverse(new Matrix(parts.map((a) => parts.map((b) => W.mmul(a).mmul(W).mmul(b).trace() / 2))));
}

/** Henderson's method 3 as two quadratic forms y′Ay, whose covariances are 2 tr(AVBV). */
export function denseMoments(units) {
  const { X, y, parts } = denseModel(units, [0, 1]);
  const residualMaker = (A) => Matrix.eye(A.rows).sub(A.mmul(inverse(A.transpose().mmul(A))).mmul(A.transpose()));
  const areas = [...new Set(units.map((unit) => unit.area))];
  const full = new Matrix(units.map((unit) => [...rowOf(unit).slice(1), ...areas.map((d) => Number(unit.area === d))]));
  const unitForm = residualMaker(full).div(full.rows - full.columns);
  const M = residualMaker(X);
  const areaForm = Matrix.sub(M, Matrix.mul(unitForm, X.rows - X.columns)).div(M.mmul(parts[0]).trace());
  const forms = [areaForm, unitForm];
  const variances = forms.map((A) => form(y.transpose(), A));
  const { V } = denseModel(units, variances);
  return { variances, spread: new Matrix(forms.map((A) => forms.map((B) => 2 * A.mmul(V).mmul(B).mmul(V).trace()))) };
}

/** g1 + g2 + 2 g3 − bias′∇g1 for the predictor of row′β + u in one area. */
export function denseMse(units, model, [area], spread, bias, d, row) {
  const { X, V, W, parts, covariance } = model;
  const z = Matrix.rowVector(units.map((unit) => Number(unit.area === d)));
  const b = Matrix.mul(z, area).mmul(W);
  const g1 = area - area * b.dot(z);
  const g2 = form(Matrix.sub(row, b.mmul(X)), covariance);
  const slopes = parts.map((part, k) =>
    Matrix.mul(z, 1 - k)
      .sub(b.mmul(part))
      .mmul(W),
  );
  const J = new Matrix(slopes.map((slope) => slope.getRow(0)));
  const g3 = J.mmul(V).mmul(J.transpose()).mmul(spread).trace();
  const gradient = [1 - b.dot(z) - area * slopes[0].dot(z), -area * slopes[1].dot(z)];
  return g1 + g2 + 2 * g3 - bias[0] * gradient[0] - bias[1] * gradient[1];
}

export function denseMlBias({ WX, parts, covariance }, spread) {
  const traces = parts.map((part) => -covariance.mmul(WX.transpose()).mmul(part).mmul(WX).trace() / 2);
  return spread.mmul(Matrix.columnVector(traces)).getColumn(0);
}
