import type { Batch, Family, Rows } from "./moments.ts";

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
  others: { names: ["vvv", "vvvv", "vvq"], merge: mergeHigherMoments },
};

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

/** Writes the rows of MSE_ESTIMATES. `mses` is NaN wherever `errors` is. */
export function mseMoments(
  { cells, size }: Batch,
  errors: Float64Array,
  mses: Float64Array,
  sheet: Float64Array,
  rows: Rows<MseRow>,
): void {
  const end = size * cells;
  for (let c = 0; c < cells; c++) {
    let start = c;
    while (start < end && Number.isNaN(mses[start])) start += cells;
    const v0 = start < end ? mses[start] : 0;
    const q0 = start < end ? errors[start] * errors[start] : 0;
    let n = 0;
    let sumV = 0;
    let sumQ = 0;
    for (let i = start; i < end; i += cells) {
      if (Number.isNaN(mses[i])) continue;
      n++;
      sumV += mses[i] - v0;
      sumQ += errors[i] * errors[i] - q0;
    }
    const meanV = n === 0 ? 0 : v0 + sumV / n;
    const meanQ = n === 0 ? 0 : q0 + sumQ / n;
    let vv = 0;
    let qq = 0;
    let vq = 0;
    let vvv = 0;
    let vvvv = 0;
    let vvq = 0;
    for (let i = start; i < end; i += cells) {
      if (Number.isNaN(mses[i])) continue;
      const dv = mses[i] - meanV;
      const dq = errors[i] * errors[i] - meanQ;
      const square = dv * dv;
      vv += square;
      qq += dq * dq;
      vq += dv * dq;
      vvv += square * dv;
      vvvv += square * square;
      vvq += square * dq;
    }
    sheet[rows.n + c] = n;
    sheet[rows.v + c] = meanV;
    sheet[rows.q + c] = meanQ;
    sheet[rows.vv + c] = vv;
    sheet[rows.qq + c] = qq;
    sheet[rows.vq + c] = vq;
    sheet[rows.vvv + c] = vvv;
    sheet[rows.vvvv + c] = vvvv;
    sheet[rows.vvq + c] = vvq;
  }
}
