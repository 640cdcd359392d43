// Element-wise work on vectors of one length. A stack of small matrices is held as one vector per entry, so that the
// innermost loop is the long one whatever the matrices' size.

export type Vectors = readonly Float64Array[];

export function createVectors(count: number, length: number): Float64Array[] {
  return Array.from({ length: count }, () => new Float64Array(length));
}

/** A stack of symmetric n × n matrices, row-major. Entries (i, j) and (j, i) are the same vector. */
export function createSymmetric(n: number, length: number): Float64Array[] {
  const entries: Float64Array[] = [];
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n; j++) entries.push(j < i ? entries[j * n + i] : new Float64Array(length));
  }
  return entries;
}

export function sum(a: Float64Array): number {
  let even = 0;
  let odd = 0;
  let i = 1;
  for (; i < a.length; i += 2) {
    even += a[i - 1];
    odd += a[i];
  }
  return i === a.length ? even + odd + a[i - 1] : even + odd;
}

/** Σ a b. */
export function dot(a: Float64Array, b: Float64Array): number {
  let even = 0;
  let odd = 0;
  let i = 1;
  for (; i < a.length; i += 2) {
    even += a[i - 1] * b[i - 1];
    odd += a[i] * b[i];
  }
  return i === a.length ? even + odd + a[i - 1] * b[i - 1] : even + odd;
}

/** Σ a b c. */
export function weightedDot(a: Float64Array, b: Float64Array, c: Float64Array): number {
  let even = 0;
  let odd = 0;
  let i = 1;
  for (; i < a.length; i += 2) {
    even += a[i - 1] * b[i - 1] * c[i - 1];
    odd += a[i] * b[i] * c[i];
  }
  return i === a.length ? even + odd + a[i - 1] * b[i - 1] * c[i - 1] : even + odd;
}

// The next loops take four values at a time, which V8 does not do by itself and which nearly halves their time.

/** out += factor × a. */
export function addScaled(out: Float64Array, factor: number, a: Float64Array): void {
  let i = 0;
  for (const end = out.length - 3; i < end; i += 4) {
    out[i] += factor * a[i];
    out[i + 1] += factor * a[i + 1];
    out[i + 2] += factor * a[i + 2];
    out[i + 3] += factor * a[i + 3];
  }
  for (; i < out.length; i++) out[i] += factor * a[i];
}

/** out = base + factor × a. */
export function setShifted(out: Float64Array, base: Float64Array, factor: number, a: Float64Array): void {
  let i = 0;
  for (const end = out.length - 3; i < end; i += 4) {
    out[i] = base[i] + factor * a[i];
    out[i + 1] = base[i + 1] + factor * a[i + 1];
    out[i + 2] = base[i + 2] + factor * a[i + 2];
    out[i + 3] = base[i + 3] + factor * a[i + 3];
  }
  for (; i < out.length; i++) out[i] = base[i] + factor * a[i];
}

/** out += factor × a b. */
export function addProduct(out: Float64Array, factor: number, a: Float64Array, b: Float64Array): void {
  let i = 0;
  for (const end = out.length - 3; i < end; i += 4) {
    out[i] += factor * a[i] * b[i];
    out[i + 1] += factor * a[i + 1] * b[i + 1];
    out[i + 2] += factor * a[i + 2] * b[i + 2];
    out[i + 3] += factor * a[i + 3] * b[i + 3];
  }
  for (; i < out.length; i++) out[i] += factor * a[i] * b[i];
}

function multiply(out: Float64Array, a: Float64Array, b: Float64Array): void {
  let i = 0;
  for (const end = out.length - 3; i < end; i += 4) {
    out[i] = a[i] * b[i];
    out[i + 1] = a[i + 1] * b[i + 1];
    out[i + 2] = a[i + 2] * b[i + 2];
    out[i + 3] = a[i + 3] * b[i + 3];
  }
  for (; i < out.length; i++) out[i] = a[i] * b[i];
}

/** out = a b + c d. */
function twoProducts(out: Float64Array, a: Float64Array, b: Float64Array, c: Float64Array, d: Float64Array): void {
  let i = 0;
  for (const end = out.length - 3; i < end; i += 4) {
    out[i] = a[i] * b[i] + c[i] * d[i];
    out[i + 1] = a[i + 1] * b[i + 1] + c[i + 1] * d[i + 1];
    out[i + 2] = a[i + 2] * b[i + 2] + c[i + 2] * d[i + 2];
    out[i + 3] = a[i + 3] * b[i + 3] + c[i + 3] * d[i + 3];
  }
  for (; i < out.length; i++) out[i] = a[i] * b[i] + c[i] * d[i];
}

/** out = Σₖ a[aStart + k] b[bStart + k × bStride] over k < n: one entry of a product of stacked matrices. */
export function productEntry(
  out: Float64Array,
  n: number,
  a: Vectors,
  aStart: number,
  b: Vectors,
  bStart: number,
  bStride: number,
): void {
  if (n === 1) multiply(out, a[aStart], b[bStart]);
  else twoProducts(out, a[aStart], b[bStart], a[aStart + 1], b[bStart + bStride]);
  for (let k = 2; k < n; k++) addProduct(out, 1, a[aStart + k], b[bStart + k * bStride]);
}

/** out = A x, for stacked n × n matrices and stacked vectors. */
export function transform(out: Vectors, n: number, a: Vectors, x: Vectors): void {
  for (let i = 0; i < n; i++) productEntry(out[i], n, a, i * n, x, 0, 1);
}

/** out = A B′, for stacked n × n matrices. Where `out` is a symmetric stack, each entry is computed once. */
export function multiplyTransposed(out: Vectors, n: number, a: Vectors, b: Vectors): void {
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n; j++) {
      if (j <= i || out[i * n + j] !== out[j * n + i]) productEntry(out[i * n + j], n, a, i * n, b, j * n, 1);
    }
  }
}
