import type { ErrorRow } from "./error-moments.ts";
import type { Batch, Family, Rows } from "./moments.ts";

/** a and b are the squared errors of an estimator and of the baseline, where both have one; d = a − b. */
export type PairRow = "a" | "b" | "aa" | "bb" | "ab" | "dd";

export const PAIRS: Family<PairRow> = {
  totals: [],
  means: ["a", "b"],
  products: [
    ["aa", "a", "a"],
    ["bb", "b", "b"],
    ["ab", "a", "b"],
  ],
  others: { names: ["dd"], merge: mergeDifferences },
};

function mergeDifferences(into: Float64Array, from: Float64Array, rows: Rows<PairRow>, cells: number): void {
  const { n, a, b, dd } = rows;
  for (let c = 0; c < cells; c++) {
    const nA = into[n + c];
    const nB = from[n + c];
    if (nB === 0) continue;
    const delta = from[a + c] - from[b + c] - (into[a + c] - into[b + c]);
    into[dd + c] += from[dd + c] + ((nA * nB) / (nA + nB)) * delta * delta;
  }
}

/** One side of a pair: its errors, and the rows that `errorMoments` has written for them. */
export interface Side {
  readonly errors: Float64Array;
  readonly rows: Rows<ErrorRow>;
}

/** Writes the rows of PAIRS. Where neither side has a gap, their own moments serve, and one pass is saved. */
export function pairMoments(batch: Batch, own: Side, baseline: Side, sheet: Float64Array, rows: Rows<PairRow>): void {
  const { cells, size } = batch;
  const end = size * cells;
  const x = own.errors;
  const y = baseline.errors;
  for (let c = 0; c < cells; c++) {
    if (sheet[own.rows.n + c] < size || sheet[baseline.rows.n + c] < size) {
      pairWithGaps(batch, c, x, y, sheet, rows);
      continue;
    }
    const meanA = sheet[own.rows.q + c];
    const meanB = sheet[baseline.rows.q + c];
    let ab = 0;
    let dd = 0;
    for (let i = c; i < end; i += cells) {
      const da = x[i] * x[i] - meanA;
      const db = y[i] * y[i] - meanB;
      ab += da * db;
      dd += (da - db) * (da - db);
    }
    sheet[rows.n + c] = size;
    sheet[rows.a + c] = meanA;
    sheet[rows.b + c] = meanB;
    sheet[rows.aa + c] = sheet[own.rows.qq + c];
    sheet[rows.bb + c] = sheet[baseline.rows.qq + c];
    sheet[rows.ab + c] = ab;
    sheet[rows.dd + c] = dd;
  }
}

function pairWithGaps(
  { cells, size }: Batch,
  c: number,
  x: Float64Array,
  y: Float64Array,
  sheet: Float64Array,
  rows: Rows<PairRow>,
): void {
  const end = size * cells;
  let start = c;
  while (start < end && Number.isNaN(x[start] + y[start])) start += cells;
  let n = 0;
  let sumA = 0;
  let sumB = 0;
  for (let i = start; i < end; i += cells) {
    if (Number.isNaN(x[i] + y[i])) continue;
    n++;
    sumA += x[i] * x[i] - x[start] * x[start];
    sumB += y[i] * y[i] - y[start] * y[start];
  }
  const meanA = n === 0 ? 0 : x[start] * x[start] + sumA / n;
  const meanB = n === 0 ? 0 : y[start] * y[start] + sumB / n;
  let aa = 0;
  let bb = 0;
  let ab = 0;
  let dd = 0;
  for (let i = start; i < end; i += cells) {
    if (Number.isNaN(x[i] + y[i])) continue;
    const da = x[i] * x[i] - meanA;
    const db = y[i] * y[i] - meanB;
    aa += da * da;
    bb += db * db;
    ab += da * db;
    dd += (da - db) * (da - db);
  }
  sheet[rows.n + c] = n;
  sheet[rows.a + c] = meanA;
  sheet[rows.b + c] = meanB;
  sheet[rows.aa + c] = aa;
  sheet[rows.bb + c] = bb;
  sheet[rows.ab + c] = ab;
  sheet[rows.dd + c] = dd;
}
