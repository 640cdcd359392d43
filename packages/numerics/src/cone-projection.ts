import type { Entry } from "./covariance-matrix.ts";
import { symmetricEigen } from "./symmetric-eigen.ts";

/**
 * The nearest positive semidefinite matrix, and how it moves with its argument. A matrix is given by its free
 * `entries`, those off the diagonal multiplied by √2, so that vectors have the length of the matrices they stand for.
 */
export class ConeProjection {
  private readonly matrix: Float64Array;
  private readonly vectors: Float64Array;
  private readonly basis: Float64Array;

  constructor(
    private readonly n: number,
    private readonly entries: readonly Entry[],
  ) {
    this.matrix = new Float64Array(n * n);
    this.vectors = new Float64Array(n * n);
    this.basis = new Float64Array(entries.length);
  }

  /** Sets negative eigenvalues to zero. Returns whether any eigenvalue is then zero. */
  project(x: Float64Array, out: Float64Array): boolean {
    const { n, entries, matrix, basis } = this;
    matrix.fill(0);
    for (let a = 0; a < entries.length; a++) {
      const { row, column } = entries[a];
      matrix[row * n + column] = matrix[column * n + row] = row === column ? x[a] : x[a] * Math.SQRT1_2;
      out[a] = 0;
    }
    symmetricEigen(matrix, n, this.vectors);
    let singular = false;
    for (let i = 0; i < n; i++) {
      const value = matrix[i * n + i];
      if (value > 0) {
        this.setBasis(i, i);
        for (let a = 0; a < entries.length; a++) out[a] += value * basis[a];
      } else singular = true;
    }
    return singular;
  }

  /** I − J, where J is the latest projection's derivative: (λᵢ⁺ − λⱼ⁺) / (λᵢ − λⱼ) along each pair of eigenvectors. */
  lostDirections(out: Float64Array): void {
    const { n, matrix, basis } = this;
    const q = basis.length;
    out.fill(0);
    for (let i = 0; i < n; i++) {
      for (let j = 0; j <= i; j++) {
        const low = Math.min(matrix[i * n + i], matrix[j * n + j]);
        const high = Math.max(matrix[i * n + i], matrix[j * n + j]);
        if (low > 0) continue;
        const lost = high > 0 ? low / (low - high) : 1;
        this.setBasis(i, j);
        for (let a = 0; a < q; a++) for (let b = 0; b < q; b++) out[a * q + b] += lost * basis[a] * basis[b];
      }
    }
  }

  /** The unit vector along uᵢuⱼ′ + uⱼuᵢ′. */
  private setBasis(i: number, j: number): void {
    const { n, entries, vectors: u, basis } = this;
    for (let a = 0; a < entries.length; a++) {
      const { row, column } = entries[a];
      const value = u[row * n + i] * u[column * n + j] + u[row * n + j] * u[column * n + i];
      basis[a] = value * (i === j ? 0.5 : Math.SQRT1_2) * (row === column ? 1 : Math.SQRT2);
    }
  }
}
