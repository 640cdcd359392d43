import type { Batch, Family, Rows } from "./moments.ts";
import type { CellValues } from "./replication.ts";

/** l is the length of an interval; `covered` counts those that hold the truth. */
export type IntervalRow = "covered" | "l" | "ll";

export const INTERVALS: Family<IntervalRow> = { totals: ["covered"], means: ["l"], products: [["ll", "l", "l"]] };

/**
 * Adds a batch to the rows of INTERVALS. An interval is the estimator's own where it gives both limits, and else
 * estimate ± z √MSE, in which a negative MSE estimate counts as zero.
 */
export function sumIntervals(batch: Batch, values: CellValues, z: number, rows: Rows<IntervalRow>): void {
  const { cells, size, truth, sums, origins } = batch;
  const { estimate, mse, lower, upper } = values;
  const { n: N, covered: COVERED, l: L, ll: LL } = rows;
  const hasLimits = lower.length > 0;
  const end = size * cells;
  for (let c = 0; c < cells; c++) {
    let n = sums[N + c];
    let l0 = origins[L + c];
    let covered = 0;
    let sumL = 0;
    let ll = 0;
    for (let i = c; i < end; i += cells) {
      const t = truth[i];
      const e = estimate[i] - t;
      let length: number;
      if (hasLimits && Number.isFinite(e + (upper[i] - lower[i]))) {
        length = Math.max(0, upper[i] - lower[i]);
        covered += +(lower[i] <= t && t <= upper[i]);
      } else {
        const v = mse[i];
        if (!Number.isFinite(e + v)) continue;
        length = v < 0 ? 0 : 2 * z * Math.sqrt(v);
        covered += +(2 * Math.abs(e) <= length);
      }
      if (n++ === 0) l0 = length;
      sumL += length - l0;
      ll += (length - l0) * (length - l0);
    }
    origins[L + c] = l0;
    sums[N + c] = n;
    sums[COVERED + c] += covered;
    sums[L + c] += sumL;
    sums[LL + c] += ll;
  }
}
