import type { Batch, Family, Rows } from "./moments.ts";

/** e is the error, q its square, t the truth; `near` counts the estimates that are near enough. */
export type ErrorRow = "near" | "e" | "q" | "ee" | "qq" | "t" | "tt" | "et" | "qt";

export const ERRORS: Family<ErrorRow> = {
  totals: ["near"],
  means: ["e", "q"],
  products: [
    ["ee", "e", "e"],
    ["qq", "q", "q"],
  ],
};

export const ERRORS_AND_TRUTH: Family<ErrorRow> = {
  totals: ERRORS.totals,
  means: [...ERRORS.means, "t"],
  products: [...ERRORS.products, ["tt", "t", "t"], ["et", "e", "t"], ["qt", "q", "t"]],
};

/** Writes the rows of ERRORS. */
export function errorMoments(
  { cells, size }: Batch,
  errors: Float64Array,
  truth: Float64Array,
  nearEnough: number,
  sheet: Float64Array,
  rows: Rows<ErrorRow>,
): void {
  const end = size * cells;
  for (let c = 0; c < cells; c++) {
    let start = c;
    while (start < end && Number.isNaN(errors[start])) start += cells;
    const e0 = start < end ? errors[start] : 0;
    const q0 = e0 * e0;
    let n = 0;
    let near = 0;
    let sumE = 0;
    let sumQ = 0;
    for (let i = start; i < end; i += cells) {
      const e = errors[i];
      if (Number.isNaN(e)) continue;
      n++;
      near += +(Math.abs(e) <= nearEnough * Math.abs(truth[i]));
      sumE += e - e0;
      sumQ += e * e - q0;
    }
    const meanE = n === 0 ? 0 : e0 + sumE / n;
    const meanQ = n === 0 ? 0 : q0 + sumQ / n;
    let ee = 0;
    let qq = 0;
    for (let i = start; i < end; i += cells) {
      const e = errors[i];
      if (Number.isNaN(e)) continue;
      const dq = e * e - meanQ;
      ee += (e - meanE) * (e - meanE);
      qq += dq * dq;
    }
    sheet[rows.n + c] = n;
    sheet[rows.near + c] = near;
    sheet[rows.e + c] = meanE;
    sheet[rows.q + c] = meanQ;
    sheet[rows.ee + c] = ee;
    sheet[rows.qq + c] = qq;
  }
}

/** Writes the rows that ERRORS_AND_TRUTH adds, after `errorMoments`. */
export function truthMoments(
  { cells, size }: Batch,
  errors: Float64Array,
  truth: Float64Array,
  sheet: Float64Array,
  rows: Rows<ErrorRow>,
): void {
  const end = size * cells;
  for (let c = 0; c < cells; c++) {
    let start = c;
    while (start < end && Number.isNaN(errors[start])) start += cells;
    let sum = 0;
    for (let i = start; i < end; i += cells) if (!Number.isNaN(errors[i])) sum += truth[i] - truth[start];
    const meanT = start < end ? truth[start] + sum / sheet[rows.n + c] : 0;
    const meanE = sheet[rows.e + c];
    const meanQ = sheet[rows.q + c];
    let tt = 0;
    let et = 0;
    let qt = 0;
    for (let i = start; i < end; i += cells) {
      const e = errors[i];
      if (Number.isNaN(e)) continue;
      const dt = truth[i] - meanT;
      tt += dt * dt;
      et += (e - meanE) * dt;
      qt += (e * e - meanQ) * dt;
    }
    sheet[rows.t + c] = meanT;
    sheet[rows.tt + c] = tt;
    sheet[rows.et + c] = et;
    sheet[rows.qt + c] = qt;
  }
}
