import { Matrix, solve } from "ml-matrix";

export const SPLINE_KINDS = ["cubic", "cyclic", "p-spline"] as const;
export type SplineKind = (typeof SPLINE_KINDS)[number];

/**
 * A spline basis (Wood 2017, §5.3). Its coefficients expand to a longer local basis, of which any x touches four
 * neighbours, and that keeps a model matrix sparse. Equal coefficients give a constant, which is not penalised.
 */
export interface Spline {
  /** local basis × coefficients. */
  readonly expansion: Matrix;
  readonly penalty: Matrix;
  /** Dimensions that the penalty leaves free, the constant among them. */
  readonly nullity: number;
  /** Writes the four local values at x, held within the knots' range, and returns the position of the first. */
  evaluate(x: number, values: Float64Array): number;
}

/** The last j in first, …, last with knots[j] ≤ x, or `first`. */
function intervalOf(knots: readonly number[], x: number, first: number, last: number): number {
  let j = first;
  while (j < last && knots[j + 1] <= x) j++;
  return j;
}

/**
 * The natural or the cyclic cubic regression spline, with its values at the knots as coefficients and ∫f″² as penalty.
 * The local basis alternates the value and the second derivative δ at each knot; continuity of f′ gives Bδ = Dβ.
 */
function regressionSpline(knots: readonly number[], isCyclic: boolean): Spline {
  const intervals = knots.length - 1;
  const size = isCyclic ? intervals : knots.length;
  const width = (j: number): number => knots[j + 1] - knots[j];
  const inner = Array.from({ length: isCyclic ? intervals : intervals - 1 }, (_, i) => (isCyclic ? i : i + 1));
  const b = Matrix.zeros(inner.length, inner.length);
  const d = Matrix.zeros(inner.length, size);
  const add = (matrix: Matrix, row: number, column: number, value: number): void => {
    if (column >= 0) matrix.set(row, column, matrix.get(row, column) + value);
  };
  inner.forEach((knot, row) => {
    const [before, after] = [(knot + size - 1) % size, (knot + 1) % size];
    for (const [neighbour, h] of [
      [before, width(before)],
      [after, width(knot)],
    ]) {
      add(b, row, row, h / 3);
      add(b, row, inner.indexOf(neighbour), h / 6);
      add(d, row, knot, -1 / h);
      add(d, row, neighbour, 1 / h);
    }
  });
  const curvature = solve(b, d);
  const expansion = Matrix.zeros(2 * knots.length, size);
  knots.forEach((_, j) => {
    expansion.set(2 * j, j % size, 1);
    if (inner.includes(j % size)) expansion.setRow(2 * j + 1, curvature.getRow(inner.indexOf(j % size)));
  });
  return {
    expansion,
    penalty: d.transpose().mmul(curvature),
    nullity: isCyclic ? 1 : 2,
    evaluate(x, values) {
      const j = intervalOf(knots, x, 0, intervals - 1);
      const h = width(j);
      const t = Math.min(1, Math.max(0, (x - knots[j]) / h));
      const s = 1 - t;
      values[0] = s;
      values[1] = (h * h * (s * s * s - s)) / 6;
      values[2] = t;
      values[3] = (h * h * (t * t * t - t)) / 6;
      return 2 * j;
    },
  };
}

/** Cubic B-splines on evenly spaced knots, three of them beyond each end, with squared second differences as penalty. */
function pSpline(knots: readonly number[]): Spline {
  const size = knots.length - 4;
  const differences = Matrix.zeros(size - 2, size);
  for (let row = 0; row < size - 2; row++) differences.setSubMatrix([[1, -2, 1]], row, row);
  return {
    expansion: Matrix.eye(size),
    penalty: differences.transpose().mmul(differences),
    nullity: 2,
    evaluate(x, values) {
      const j = intervalOf(knots, x, 3, size - 1);
      const t = Math.min(1, Math.max(0, (x - knots[j]) / (knots[j + 1] - knots[j])));
      const s = 1 - t;
      values[0] = (s * s * s) / 6;
      values[1] = (3 * t * t * t - 6 * t * t + 4) / 6;
      values[2] = (3 * s * s * s - 6 * s * s + 4) / 6;
      values[3] = (t * t * t) / 6;
      return j - 3;
    },
  };
}

export function splineOf(kind: SplineKind, knots: readonly number[]): Spline {
  return kind === "p-spline" ? pSpline(knots) : regressionSpline(knots, kind === "cyclic");
}

export function evenKnots(from: number, to: number, count: number): number[] {
  return Array.from({ length: count }, (_, j) => from + ((to - from) * j) / (count - 1));
}
