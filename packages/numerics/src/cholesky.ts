// Small symmetric positive definite systems. Matrices are n × n, row-major and flat; nothing here allocates.

/** A pivot below this share of its diagonal entry counts as zero, whatever the scale of the rows. */
const PIVOT_TOLERANCE = 1e-12;

/**
 * Overwrites the lower triangle of `a` with L, where A = LL′. Reads only that triangle.
 * Returns −1, or the first row that depends on those before it.
 */
export function cholesky(a: Float64Array, n: number): number {
  for (let i = 0; i < n; i++) {
    const row = i * n;
    for (let j = 0; j <= i; j++) {
      let sum = a[row + j];
      for (let k = 0; k < j; k++) sum -= a[row + k] * a[j * n + k];
      if (j < i) a[row + j] = sum / a[j * n + j];
      else if (sum > PIVOT_TOLERANCE * a[row + i]) a[row + i] = Math.sqrt(sum);
      else return i;
    }
  }
  return -1;
}

/** Overwrites `b` with L⁻¹b. */
export function solveLower(l: Float64Array, n: number, b: Float64Array): void {
  for (let i = 0; i < n; i++) {
    let sum = b[i];
    for (let k = 0; k < i; k++) sum -= l[i * n + k] * b[k];
    b[i] = sum / l[i * n + i];
  }
}

/** Overwrites `b` with A⁻¹b, given the factor of A. */
export function choleskySolve(l: Float64Array, n: number, b: Float64Array): void {
  solveLower(l, n, b);
  for (let i = n - 1; i >= 0; i--) {
    let sum = b[i];
    for (let k = i + 1; k < n; k++) sum -= l[k * n + i] * b[k];
    b[i] = sum / l[i * n + i];
  }
}

/** Writes both triangles of A⁻¹ to `inverse`, given the factor of A. */
export function choleskyInverse(l: Float64Array, n: number, inverse: Float64Array): void {
  for (let j = n - 1; j >= 0; j--) {
    const reciprocal = 1 / l[j * n + j];
    for (let i = n - 1; i >= j; i--) {
      let sum = i === j ? reciprocal : 0;
      for (let k = j + 1; k < n; k++) sum -= l[k * n + j] * inverse[i * n + k];
      inverse[i * n + j] = inverse[j * n + i] = sum * reciprocal;
    }
  }
}

/** log |A|, given the factor of A. */
export function choleskyLogDeterminant(l: Float64Array, n: number): number {
  let sum = 0;
  for (let i = 0; i < n; i++) sum += Math.log(l[i * n + i]);
  return 2 * sum;
}
