// The sums of `Derivatives` for two responses, each in one pass with its terms in registers. The distinct entries of a
// symmetric 2 × 2 matrix are numbered 0, 1, 2 for (0, 0), (0, 1), (1, 1): the sum of their row and column.
import type { Gls } from "./gls.ts";

/**
 * With P = W − W XQX′ W if `restricted` and else W, writes Σ (ss′ − P)ₓ to `score`, Σ Pₓ W_y to `ofProjection` and
 * Σ (ss′)ₓ W_y to `ofOuter`, the last two at 3x + y.
 */
export function pairTraces(
  { weight, scaled, leverage }: Gls,
  restricted: boolean,
  score: Float64Array,
  ofProjection: Float64Array,
  ofOuter: Float64Array,
): void {
  const w0 = weight[0];
  const w1 = weight[1];
  const w2 = weight[3];
  const l0 = leverage[0];
  const l1 = leverage[1];
  const l2 = leverage[3];
  const s0 = scaled[0];
  const s1 = scaled[1];
  // biome-ignore format: a row for each x
  let p0 = 0, p00 = 0, p01 = 0, p02 = 0,
    p1 = 0, p10 = 0, p11 = 0, p12 = 0,
    p2 = 0, p20 = 0, p21 = 0, p22 = 0;
  for (let d = 0; d < w0.length; d++) {
    const a = w0[d];
    const b = w1[d];
    const c = w2[d];
    let x = a;
    let y = b;
    let z = c;
    if (restricted) {
      const first = a * l0[d] + b * l1[d];
      const second = a * l1[d] + b * l2[d];
      x -= first * a + second * b;
      y -= first * b + second * c;
      z -= (b * l0[d] + c * l1[d]) * b + (b * l1[d] + c * l2[d]) * c;
    }
    p0 += x;
    p00 += x * a;
    p01 += x * b;
    p02 += x * c;
    p1 += y;
    p10 += y * a;
    p11 += y * b;
    p12 += y * c;
    p2 += z;
    p20 += z * a;
    p21 += z * b;
    p22 += z * c;
  }
  // biome-ignore format: a row for each x
  let o0 = 0, o00 = 0, o01 = 0, o02 = 0,
    o1 = 0, o10 = 0, o11 = 0, o12 = 0,
    o2 = 0, o20 = 0, o21 = 0, o22 = 0;
  for (let d = 0; d < w0.length; d++) {
    const a = w0[d];
    const b = w1[d];
    const c = w2[d];
    const x = s0[d] * s0[d];
    const y = s0[d] * s1[d];
    const z = s1[d] * s1[d];
    o0 += x;
    o00 += x * a;
    o01 += x * b;
    o02 += x * c;
    o1 += y;
    o10 += y * a;
    o11 += y * b;
    o12 += y * c;
    o2 += z;
    o20 += z * a;
    o21 += z * b;
    o22 += z * c;
  }
  setRow(score, 0, o0 - p0, o1 - p1, o2 - p2);
  setRow(ofProjection, 0, p00, p01, p02);
  setRow(ofProjection, 1, p10, p11, p12);
  setRow(ofProjection, 2, p20, p21, p22);
  setRow(ofOuter, 0, o00, o01, o02);
  setRow(ofOuter, 1, o10, o11, o12);
  setRow(ofOuter, 2, o20, o21, o22);
}

/** Writes x′W Eₓ s for the j-th column x of the model matrix to row j of `out`. */
export function pairProjections({ weight, scaled, regressors }: Gls, j: number, out: Float64Array): void {
  const x = regressors.columns[j];
  const w0 = weight[2 * regressors.owner[j]];
  const w1 = weight[2 * regressors.owner[j] + 1];
  const s0 = scaled[0];
  const s1 = scaled[1];
  let first = 0;
  let both = 0;
  let second = 0;
  for (let d = 0; d < x.length; d++) {
    const a = x[d] * w0[d];
    const b = x[d] * w1[d];
    first += a * s0[d];
    both += a * s1[d] + b * s0[d];
    second += b * s1[d];
  }
  setRow(out, j, first, both, second);
}

function setRow(out: Float64Array, row: number, first: number, second: number, third: number): void {
  out[3 * row] = first;
  out[3 * row + 1] = second;
  out[3 * row + 2] = third;
}
