// The model of `randomRequest` as the textbooks write it, with one matrix for all areas.
import { CholeskyDecomposition, inverse, Matrix } from "ml-matrix";
import { range } from "./support.ts";

const logDeterminant = (matrix) =>
  2 *
  new CholeskyDecomposition(Matrix.add(matrix, matrix.transpose()).div(2)).lowerTriangularMatrix
    .diag()
    .reduce((sum, x) => sum + Math.log(x), 0);
const product = (...matrices) => matrices.reduce((a, b) => a.mmul(b));

export function denseModel({ data, y: names, options }, G, beta) {
  const cells = data.flatMap((row) => names.map((_, k) => ({ row, k })));
  const seen = range(cells.length).filter((i) => cells[i].row[`y${cells[i].k}`] !== null);
  const all = range(cells.length);
  const blocks = (entry) =>
    new Matrix(cells.map((a) => cells.map((b) => (a.row === b.row ? entry(a.k, b.k, a.row) : 0))));
  const error = (k, l, { vx, vz, cxz }) => {
    const [a, b] = [k, l].map((m) => [beta[3 * m + 1], m === 0 ? beta[2] : 0]);
    return options.measurementError ? a[0] * b[0] * vx + a[1] * b[1] * vz + (a[0] * b[1] + a[1] * b[0]) * cxz : 0;
  };
  const signal = blocks((k, l, row) => G[k][l] + error(k, l, row));
  const noise = blocks((k, l, row) => row[k === l ? `v${k}` : `v${Math.min(k, l)}${Math.max(k, l)}`]);
  const fullX = new Matrix(
    cells.map(({ row, k }) => names.flatMap((_, l) => (l === k ? [1, row.x, row[`z${k}`]] : [0, 0, 0]))),
  );
  const X = fullX.subMatrixRow(seen);
  const y = Matrix.columnVector(seen.map((i) => cells[i].row[`y${cells[i].k}`]));
  const V = Matrix.add(signal, noise).selection(seen, seen);
  const W = inverse(V);
  const Q = inverse(product(X.transpose(), W, X));
  const P = Matrix.sub(W, product(W, X, Q, X.transpose(), W));
  const r = Matrix.sub(y, X.mmul(Matrix.columnVector(beta)));
  const s = W.mmul(r);
  const gain = signal.selection(all, seen).mmul(W);
  const logLikelihood = -(logDeterminant(V) + r.dot(s)) / 2;
  const direction = (k, l) =>
    blocks((a, b) => Number((a === k && b === l) || (a === l && b === k))).selection(seen, seen);
  return {
    V,
    W,
    P,
    Q,
    X,
    fullX,
    gain,
    direction,
    logLikelihood,
    restrictedLogLikelihood: logLikelihood + logDeterminant(Q) / 2,
    gls: product(Q, X.transpose(), W, y).to1DArray(),
    eblup: fullX.mmul(Matrix.columnVector(beta)).add(gain.mmul(r)).to1DArray(),
    g1: Matrix.sub(signal, gain.mmul(signal.selection(seen, all))).diag(),
    syntheticMse: () => {
      const weights = product(fullX, Q, X.transpose(), W);
      const cross = weights.mmul(signal.selection(seen, all)).diag();
      return product(weights, V, weights.transpose())
        .add(signal)
        .diag()
        .map((value, i) => value - 2 * cross[i]);
    },
    /** The gradient in G, as a symmetric matrix. */
    score: (restricted) =>
      new Matrix(
        names.map((_, k) =>
          names.map((_, l) => {
            const E = direction(k, l);
            return (E.mmul(s).dot(s) - (restricted ? P : W).dot(E)) / (k === l ? 2 : 4);
          }),
        ),
      ),
  };
}

/** g₁ + g₂ + 2g₃ − ∇g₁·bias of Datta and Lahiri (2000), with derivatives by central differences. */
export function denseMse(request, G, beta, restricted) {
  const { V, W, Q, X, fullX, gain, g1, direction } = denseModel(request, G, beta);
  const entries = G.flatMap((_, k) => range(k + 1).map((l) => [k, l]));
  const step = 1e-5;
  const slopes = entries.map(([k, l]) => {
    const moved = (by) =>
      G.map((row, a) => row.map((value, b) => value + ((a === k && b === l) || (a === l && b === k) ? by : 0)));
    const [up, down] = [step, -step].map((by) => denseModel(request, moved(by), beta));
    return {
      gain: Matrix.sub(up.gain, down.gain).div(2 * step),
      g1: up.g1.map((value, i) => (value - down.g1[i]) / (2 * step)),
    };
  });
  const WE = entries.map(([k, l]) => W.mmul(direction(k, l)));
  const covariance = inverse(new Matrix(WE.map((a) => WE.map((b) => a.dot(b.transpose()) / 2))));
  const meanScore = WE.map((a) => (restricted ? 0 : -product(Q, X.transpose(), a, W, X).trace() / 2));
  const bias = covariance.mmul(Matrix.columnVector(meanScore)).to1DArray();
  const left = Matrix.sub(fullX, gain.mmul(X));
  const mse = product(left, Q, left.transpose())
    .diag()
    .map((g2, i) => g1[i] + g2);
  slopes.forEach((first, a) => {
    first.g1.forEach((slope, i) => (mse[i] -= bias[a] * slope));
    const spread = first.gain.mmul(V);
    slopes.forEach((second, b) => {
      Matrix.mul(spread, second.gain)
        .sum("row")
        .forEach((g3, i) => (mse[i] += 2 * covariance.get(a, b) * g3));
    });
  });
  return mse;
}
