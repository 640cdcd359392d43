const TAIL = 0.05;

/** With fewer replications the 5% and 95% quantiles are the extremes, and have no usable standard error. */
const FEWEST = 20;

/** The probabilities at which `quantileRange` needs quantiles of n values, ascending. */
export function rangeProbabilities(n: number): number[] {
  // Hall and Sheather's (1988) bandwidth at p = 0.05 and the 95% level.
  const h = Math.min(0.9 * TAIL, 0.212 / Math.cbrt(n));
  return [TAIL - h, TAIL, TAIL + h, 1 - TAIL - h, 1 - TAIL, 1 - TAIL + h];
}

/** How the truth varies over the n replications. */
export interface TruthSpread {
  readonly mean: number;
  readonly variance: number;
  /** Its covariances with the indicators of an error in the lower and in the upper tail. */
  readonly withLower: number;
  readonly withUpper: number;
}

/**
 * D = (Q(0.95) − Q(0.05)) / |mean truth| and its standard error, from the quantiles at `rangeProbabilities`. With s the
 * slope of Q in either tail, D has the linearisation (s₁ 1[lower tail] + s₂ 1[upper tail] − range · t / t̄) / |t̄|.
 */
export function quantileRange(quantiles: ArrayLike<number>, n: number, truth: TruthSpread): [number, number] {
  if (n < 2 || truth.mean === 0) return [Number.NaN, Number.NaN];
  const range = quantiles[4] - quantiles[1];
  const scale = Math.abs(truth.mean);
  if (n < FEWEST) return [range / scale, Number.NaN];
  const [from, , to] = rangeProbabilities(n);
  const lower = (quantiles[2] - quantiles[0]) / (to - from);
  const upper = (quantiles[5] - quantiles[3]) / (to - from);
  const onTruth = range / truth.mean;
  const variance =
    TAIL * (1 - TAIL) * (lower * lower + upper * upper) -
    2 * TAIL * TAIL * lower * upper -
    2 * onTruth * (lower * truth.withLower + upper * truth.withUpper) +
    onTruth * onTruth * truth.variance;
  return [range / scale, Math.sqrt(Math.max(0, variance) / n) / scale];
}
