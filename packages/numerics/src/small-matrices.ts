// Products of small row-major matrices and vectors, for hot loops. Nothing here allocates.

/** Σ a[aStart + j] b[bStart + j] over j < n. */
export function dotAt(a: Float64Array, aStart: number, b: Float64Array, bStart: number, n: number): number {
  let sum = 0;
  for (let j = 0; j < n; j++) sum += a[aStart + j] * b[bStart + j];
  return sum;
}

/** v′Av for a symmetric n × n matrix, with v beginning at `start`. Reads the lower triangle. */
export function quadraticForm(a: Float64Array, n: number, v: Float64Array, start = 0): number {
  let sum = 0;
  for (let i = 0; i < n; i++) {
    let row = 0;
    for (let j = 0; j < i; j++) row += a[i * n + j] * v[start + j];
    sum += v[start + i] * (2 * row + a[i * n + i] * v[start + i]);
  }
  return sum;
}

/** A += factor × vv′, with v beginning at `start`. */
export function addOuter(a: Float64Array, n: number, factor: number, v: Float64Array, start = 0): void {
  for (let i = 0; i < n; i++) {
    const scaled = factor * v[start + i];
    for (let j = 0; j < n; j++) a[i * n + j] += scaled * v[start + j];
  }
}

/** out = AB for n × n matrices. `out` must be neither. */
export function multiply(a: Float64Array, b: Float64Array, n: number, out: Float64Array): void {
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n; j++) {
      let sum = 0;
      for (let k = 0; k < n; k++) sum += a[i * n + k] * b[k * n + j];
      out[i * n + j] = sum;
    }
  }
}
