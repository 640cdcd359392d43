import { type Batch, type Family, firstPresent, type Rows } from "./moments.ts";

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
  others: { names: ["dd"], centre: centreDifferences, merge: mergeDifferences },
};

function centreDifferences(sums: Float64Array, { n, a, b, dd }: Rows<PairRow>, cells: number): void {
  for (let c = 0; c < cells; c++) {
    if (sums[n + c] > 0) sums[dd + c] -= (sums[a + c] - sums[b + c]) ** 2 / sums[n + c];
  }
}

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

/** Adds one cell of a batch to the rows of PAIRS, from the estimates x of the estimator and y of the baseline. */
export function sumPairs(batch: Batch, c: number, x: Float64Array, y: Float64Array, rows: Rows<PairRow>): void {
  const { cells, size, truth, sums, origins } = batch;
  if (sums[rows.n + c] === 0) {
    const first = firstPresent(batch, c, x, y);
    if (first < 0) return;
    origins[rows.a + c] = (x[first] - truth[first]) * (x[first] - truth[first]);
    origins[rows.b + c] = (y[first] - truth[first]) * (y[first] - truth[first]);
  }
  const a0 = origins[rows.a + c];
  const b0 = origins[rows.b + c];
  for (let i = c, end = size * cells; i < end; i += cells) {
    const own = x[i] - truth[i];
    const other = y[i] - truth[i];
    if (!Number.isFinite(own) || !Number.isFinite(other)) continue;
    const da = own * own - a0;
    const db = other * other - b0;
    sums[rows.n + c]++;
    sums[rows.a + c] += da;
    sums[rows.b + c] += db;
    sums[rows.aa + c] += da * da;
    sums[rows.bb + c] += db * db;
    sums[rows.ab + c] += da * db;
    sums[rows.dd + c] += (da - db) * (da - db);
  }
}
