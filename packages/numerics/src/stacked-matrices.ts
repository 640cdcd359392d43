// Inverses and roots of stacks of small symmetric matrices, held as in vectors.ts.
import { addProduct, type Vectors } from "./vectors.ts";

/** Σ log values, with one logarithm for many factors. NaN if a value is not positive. */
export function sumOfLogs(values: Float64Array): number {
  let total = 0;
  let product = 1;
  for (let i = 0; i < values.length; i++) {
    if (!(values[i] > 0)) return Number.NaN;
    product *= values[i];
    if (product > 1e100 || product < 1e-100) {
      total += Math.log(product);
      product = 1;
    }
  }
  return total + Math.log(product);
}

function invertPairs(a: Float64Array, b: Float64Array, c: Float64Array, determinant: Float64Array): void {
  for (let i = 0; i < a.length; i++) {
    const first = a[i];
    determinant[i] = first * c[i] - b[i] * b[i];
    const reciprocal = 1 / determinant[i];
    a[i] = c[i] * reciprocal;
    b[i] *= -reciprocal;
    c[i] = first * reciprocal;
  }
}

/** The sweep operator on pivot k (Goodnight 1979). Sweeping every pivot leaves minus the inverse. */
function sweep(a: Vectors, n: number, k: number, scratch: Float64Array): void {
  const pivot = a[k * n + k];
  for (let d = 0; d < pivot.length; d++) pivot[d] = -1 / pivot[d];
  for (let i = n - 1; i >= 0; i--) {
    if (i === k) continue;
    const entry = a[i * n + k];
    for (let d = 0; d < pivot.length; d++) scratch[d] = -entry[d] * pivot[d];
    for (let j = 0; j <= i; j++) if (j !== k) addProduct(a[i * n + j], -1, scratch, a[j * n + k]);
    entry.set(scratch);
  }
}

/** Inverts a symmetric stack of positive definite matrices in place. Returns Σ log det, or NaN if one is singular. */
export function invertStack(a: Vectors, n: number, scratch: Float64Array): number {
  if (n === 2) {
    invertPairs(a[0], a[1], a[3], scratch);
    return sumOfLogs(scratch);
  }
  let logDeterminant = 0;
  for (let k = 0; k < n; k++) {
    logDeterminant += sumOfLogs(a[k * n + k]);
    sweep(a, n, k, scratch);
  }
  for (let i = 0; i < n; i++) {
    for (let j = 0; j <= i; j++) {
      const entry = a[i * n + j];
      for (let d = 0; d < entry.length; d++) entry[d] = -entry[d];
    }
  }
  return logDeterminant;
}

/** A pivot below this share of its diagonal entry is zero. */
const ZERO_PIVOT = 1e-12;

/**
 * Writes the lower triangle of L, where A = LL′, for a stack of positive semidefinite matrices. A variable that
 * depends on those before it gets a column of zeros. The upper triangle of `root` is left alone.
 */
export function rootOfStack(a: Vectors, n: number, root: Vectors): void {
  for (let j = 0; j < n; j++) {
    const pivot = root[j * n + j];
    for (let i = j; i < n; i++) {
      const entry = root[i * n + j];
      const original = a[i * n + j];
      entry.set(original);
      for (let k = 0; k < j; k++) addProduct(entry, -1, root[i * n + k], root[j * n + k]);
      if (i > j) for (let d = 0; d < entry.length; d++) entry[d] = pivot[d] > 0 ? entry[d] / pivot[d] : 0;
      else for (let d = 0; d < entry.length; d++) entry[d] = squareRoot(entry[d], original[d]);
    }
  }
}

function squareRoot(pivot: number, diagonal: number): number {
  return pivot > 0 && pivot > ZERO_PIVOT * diagonal ? Math.sqrt(pivot) : 0;
}

/** out += L z, for lower triangular L. */
export function addCorrelated(out: Vectors, n: number, root: Vectors, z: Vectors): void {
  for (let i = 0; i < n; i++) for (let j = 0; j <= i; j++) addProduct(out[i], 1, root[i * n + j], z[j]);
}
