import type { Batch, Family, Rows } from "./moments.ts";

/** l is the length of an interval; `covered` counts those that hold the truth. */
export type IntervalRow = "covered" | "l" | "ll";

export const INTERVALS: Family<IntervalRow> = { totals: ["covered"], means: ["l"], products: [["ll", "l", "l"]] };

/** Writes the rows of INTERVALS. `covers` is 0 or 1. */
export function intervalMoments(
  { cells, size }: Batch,
  lengths: Float64Array,
  covers: Uint8Array,
  sheet: Float64Array,
  rows: Rows<IntervalRow>,
): void {
  const end = size * cells;
  for (let c = 0; c < cells; c++) {
    let start = c;
    while (start < end && Number.isNaN(lengths[start])) start += cells;
    let n = 0;
    let covered = 0;
    let sum = 0;
    for (let i = start; i < end; i += cells) {
      if (Number.isNaN(lengths[i])) continue;
      n++;
      covered += covers[i];
      sum += lengths[i] - lengths[start];
    }
    const mean = n === 0 ? 0 : lengths[start] + sum / n;
    let ll = 0;
    for (let i = start; i < end; i += cells) {
      if (!Number.isNaN(lengths[i])) ll += (lengths[i] - mean) * (lengths[i] - mean);
    }
    sheet[rows.n + c] = n;
    sheet[rows.covered + c] = covered;
    sheet[rows.l + c] = mean;
    sheet[rows.ll + c] = ll;
  }
}
