import { quantileRange, rangeProbabilities, type TruthSpread } from "./quantile-range.ts";
import type { BlockResult } from "./results.ts";
import { selectQuantiles } from "./select-quantiles.ts";
import { tidyColumn } from "./target-results.ts";

/** One estimator's values for one target in one chunk, as in Replicates: index = cell × count + replication. */
export interface BlockReplicates {
  readonly count: number;
  readonly estimate: Float64Array;
  /** A fixed truth has one value per cell. */
  readonly truth: Float64Array;
}

export type Dispersion = Pick<BlockResult["series"], "rel_dispersion" | "rel_dispersion_mcse">;

/** The relative dispersion of each cell, exactly, from all chunks of a block in their order. O(values). */
export function dispersion(cells: number, chunks: readonly BlockReplicates[]): Dispersion {
  const room = chunks.reduce((sum, { count }) => sum + count, 0);
  const errors = new Float64Array(room);
  const truths = new Float64Array(room);
  const work = new Float64Array(room);
  const values = new Float64Array(cells).fill(Number.NaN);
  const mcses = values.slice();
  for (let c = 0; c < cells; c++) {
    const n = gather(chunks, cells, c, errors, truths);
    if (n < 2) continue;
    work.set(errors);
    const quantiles = selectQuantiles(work, n, rangeProbabilities(n));
    [values[c], mcses[c]] = quantileRange(quantiles, n, truthSpread(errors, truths, n, quantiles[1], quantiles[4]));
  }
  return { rel_dispersion: tidyColumn(values), rel_dispersion_mcse: tidyColumn(mcses) };
}

function gather(
  chunks: readonly BlockReplicates[],
  cells: number,
  c: number,
  errors: Float64Array,
  truths: Float64Array,
): number {
  let n = 0;
  for (const { count, estimate, truth } of chunks) {
    const isFixed = truth.length === cells;
    for (let i = c * count; i < (c + 1) * count; i++) {
      truths[n] = truth[isFixed ? c : i];
      errors[n] = estimate[i] - truths[n];
      if (Number.isFinite(errors[n])) n++;
    }
  }
  return n;
}

function truthSpread(errors: Float64Array, truths: Float64Array, n: number, lower: number, upper: number): TruthSpread {
  let sum = 0;
  for (let i = 0; i < n; i++) sum += truths[i] - truths[0];
  const mean = truths[0] + sum / n;
  let squares = 0;
  let below = 0;
  let above = 0;
  for (let i = 0; i < n; i++) {
    const deviation = truths[i] - mean;
    squares += deviation * deviation;
    if (errors[i] < lower) below += deviation;
    if (errors[i] > upper) above += deviation;
  }
  return { mean, variance: squares / (n - 1), withLower: below / n, withUpper: above / n };
}
