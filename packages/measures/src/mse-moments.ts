import { type Batch, type Family, firstPresent, type Rows } from "./moments.ts";

/** v is the MSE estimate and q the squared error, where there are both. vvq is Σ (v − v̄)² (q − q̄), and so on. */
export type MseRow = "v" | "q" | "vv" | "qq" | "vq" | "vvv" | "vvvv" | "vvq";

export const MSE_ESTIMATES: Family<MseRow> = {
  totals: [],
  means: ["v", "q"],
  products: [
    ["vv", "v", "v"],
    ["qq", "q", "q"],
    ["vq", "v", "q"],
  ],
  others: { names: ["vvv", "vvvv", "vvq"], centre: centreHigherMoments, merge: mergeHigherMoments },
};

function centreHigherMoments(sums: Float64Array, rows: Rows<MseRow>, cells: number): void {
  for (let c = 0; c < cells; c++) {
    const n = sums[rows.n + c];
    if (n === 0) continue;
    const s = sums[rows.v + c] / n;
    const t = sums[rows.q + c] / n;
    const m2 = sums[rows.vv + c];
    const m3 = sums[rows.vvv + c];
    sums[rows.vvv + c] -= s * (3 * m2 - 2 * n * s * s);
    sums[rows.vvvv + c] -= s * (4 * m3 - s * (6 * m2 - 3 * n * s * s));
    sums[rows.vvq + c] -= 2 * s * sums[rows.vq + c] + t * (m2 - 2 * n * s * s);
  }
}

/** Moves each side's sums from its own means to the common ones by the binomial theorem, and adds them. */
function mergeHigherMoments(into: Float64Array, from: Float64Array, rows: Rows<MseRow>, cells: number): void {
  for (let c = 0; c < cells; c++) {
    const nA = into[rows.n + c];
    const nB = from[rows.n + c];
    if (nB === 0) continue;
    const stepV = (from[rows.v + c] - into[rows.v + c]) / (nA + nB);
    const stepQ = (from[rows.q + c] - into[rows.q + c]) / (nA + nB);
    let vvv = 0;
    let vvvv = 0;
    let vvq = 0;
    for (let side = nA === 0 ? 1 : 0; side < 2; side++) {
      const sheet = side === 0 ? into : from;
      const n = sheet[rows.n + c];
      const s = (side === 0 ? -nB : nA) * stepV;
      const t = (side === 0 ? -nB : nA) * stepQ;
      const m2 = sheet[rows.vv + c];
      const m3 = sheet[rows.vvv + c];
      vvv += m3 + s * (3 * m2 + n * s * s);
      vvvv += sheet[rows.vvvv + c] + s * (4 * m3 + s * (6 * m2 + n * s * s));
      vvq += sheet[rows.vvq + c] + 2 * s * sheet[rows.vq + c] + t * (m2 + n * s * s);
    }
    into[rows.vvv + c] = vvv;
    into[rows.vvvv + c] = vvvv;
    into[rows.vvq + c] = vvq;
  }
}

/** Adds a batch to the rows of MSE_ESTIMATES. */
export function sumMses(batch: Batch, estimates: Float64Array, mses: Float64Array, rows: Rows<MseRow>): void {
  const { cells, size, truth, sums, origins } = batch;
  const { n: N, v: V, q: Q, vv: VV, qq: QQ, vq: VQ, vvv: VVV, vvvv: VVVV, vvq: VVQ } = rows;
  const end = size * cells;
  for (let c = 0; c < cells; c++) {
    if (sums[N + c] === 0) {
      const first = firstPresent(batch, c, estimates, mses);
      if (first < 0) continue;
      origins[V + c] = mses[first];
      origins[Q + c] = (estimates[first] - truth[first]) * (estimates[first] - truth[first]);
    }
    const v0 = origins[V + c];
    const q0 = origins[Q + c];
    let n = 0;
    let sumV = 0;
    let sumQ = 0;
    let vv = 0;
    let qq = 0;
    let vq = 0;
    let vvv = 0;
    let vvvv = 0;
    let vvq = 0;
    for (let i = c; i < end; i += cells) {
      const dv = mses[i] - v0;
      const e = estimates[i] - truth[i];
      if (!Number.isFinite(e + dv)) continue;
      const dq = e * e - q0;
      const square = dv * dv;
      n++;
      sumV += dv;
      sumQ += dq;
      vv += square;
      qq += dq * dq;
      vq += dv * dq;
      vvv += square * dv;
      vvvv += square * square;
      vvq += square * dq;
    }
    sums[N + c] += n;
    sums[V + c] += sumV;
    sums[Q + c] += sumQ;
    sums[VV + c] += vv;
    sums[QQ + c] += qq;
    sums[VQ + c] += vq;
    sums[VVV + c] += vvv;
    sums[VVVV + c] += vvvv;
    sums[VVQ + c] += vvq;
  }
}
