import { symmetricEigen } from "./symmetric-eigen.ts";

/** A position in a symmetric matrix, with row ≤ column. */
export interface Entry {
  readonly row: number;
  readonly column: number;
}

/** The entries above the diagonal, row by row: (1, 2), (1, 3), …, (2, 3), … */
export function pairsOf(n: number): Entry[] {
  const pairs: Entry[] = [];
  for (let row = 0; row < n; row++) for (let column = row + 1; column < n; column++) pairs.push({ row, column });
  return pairs;
}

export function diagonalOf(n: number): Entry[] {
  return Array.from({ length: n }, (_, row) => ({ row, column: row }));
}

/** The least eigenvalue of a symmetric matrix scaled to a unit diagonal: negative if it is no covariance matrix. */
export function leastCorrelationEigenvalue(matrix: Float64Array, n: number): number {
  const scaled = matrix.map((value, at) => {
    const variances = matrix[Math.floor(at / n) * (n + 1)] * matrix[(at % n) * (n + 1)];
    return value === 0 ? 0 : value / Math.sqrt(variances);
  });
  if (!scaled.every(Number.isFinite)) return Number.NEGATIVE_INFINITY;
  symmetricEigen(scaled, n, new Float64Array(n * n));
  let least = Number.POSITIVE_INFINITY;
  for (let i = 0; i < n; i++) least = Math.min(least, scaled[i * (n + 1)]);
  return least;
}
