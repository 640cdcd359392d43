// Passes over the rows index[0], …, index[count − 1] of a row-major matrix whose first column is 1. Each takes several
// rows at a time, so that their loads from memory overlap. Where it does no harm, the last row fills a short group.

export interface IndexedRows {
  readonly x: Float64Array;
  readonly size: number;
  readonly index: Int32Array;
  readonly count: number;
}

/** Copies the rows to `out`, less `centre`. Its first column is left as it is. */
export function gatherRows({ x, size, index, count }: IndexedRows, centre: Float64Array, out: Float64Array): void {
  const last = count - 1;
  for (let i = 0; i < count; i += 4) {
    const i1 = Math.min(i + 1, last);
    const i2 = Math.min(i + 2, last);
    const i3 = Math.min(i + 3, last);
    const a = size * index[i];
    const b = size * index[i1];
    const c = size * index[i2];
    const d = size * index[i3];
    for (let j = 1; j < size; j++) {
      const shift = centre[j];
      out[size * i + j] = x[a + j] - shift;
      out[size * i1 + j] = x[b + j] - shift;
      out[size * i2 + j] = x[c + j] - shift;
      out[size * i3 + j] = x[d + j] - shift;
    }
  }
}

/** out = Xb. */
export function multiplyRows({ x, size, index, count }: IndexedRows, beta: Float64Array, out: Float64Array): void {
  const last = count - 1;
  for (let i = 0; i < count; i += 4) {
    const i1 = Math.min(i + 1, last);
    const i2 = Math.min(i + 2, last);
    const i3 = Math.min(i + 3, last);
    const a = size * index[i];
    const b = size * index[i1];
    const c = size * index[i2];
    const d = size * index[i3];
    let sumA = beta[0];
    let sumB = sumA;
    let sumC = sumA;
    let sumD = sumA;
    for (let j = 1; j < size; j++) {
      const slope = beta[j];
      sumA += x[a + j] * slope;
      sumB += x[b + j] * slope;
      sumC += x[c + j] * slope;
      sumD += x[d + j] * slope;
    }
    out[i] = sumA;
    out[i1] = sumB;
    out[i2] = sumC;
    out[i3] = sumD;
  }
}

/** out = X′v. */
export function sumRows({ x, size, index, count }: IndexedRows, v: Float64Array, out: Float64Array): void {
  for (let j = 0; j < size; j++) out[j] = 0;
  let total = 0;
  let i = 0;
  for (; i + 3 < count; i += 4) {
    const a = size * index[i];
    const b = size * index[i + 1];
    const c = size * index[i + 2];
    const d = size * index[i + 3];
    const va = v[i];
    const vb = v[i + 1];
    const vc = v[i + 2];
    const vd = v[i + 3];
    total += va + vb + (vc + vd);
    for (let j = 1; j < size; j++) out[j] += va * x[a + j] + vb * x[b + j] + (vc * x[c + j] + vd * x[d + j]);
  }
  out[0] = total;
  for (; i < count; i++) for (let j = 0; j < size; j++) out[j] += v[i] * x[size * index[i] + j];
}

/** X′v within each group of rows: groups × size. */
export function sumRowsByGroup(rows: IndexedRows, v: Float64Array, group: Int32Array, out: Float64Array): void {
  const { x, size, index, count } = rows;
  out.fill(0);
  let i = 0;
  for (; i + 1 < count; i += 2) {
    const a = size * index[i];
    const b = size * index[i + 1];
    const toA = size * group[i];
    const toB = size * group[i + 1];
    const va = v[i];
    const vb = v[i + 1];
    out[toA] += va;
    out[toB] += vb;
    for (let j = 1; j < size; j++) {
      out[toA + j] += va * x[a + j];
      out[toB + j] += vb * x[b + j];
    }
  }
  if (i < count) for (let j = 0; j < size; j++) out[size * group[i] + j] += v[i] * x[size * index[i] + j];
}
