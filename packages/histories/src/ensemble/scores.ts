export interface Scores {
  /** (1/2n) Σi Σj (yij − pij)² (Brier 1950). */
  readonly brier: number;
  /** The mean over categories of (1 − p)² among that category's own observations (Wallace and Dahabreh 2012). */
  readonly stratified: number;
  /** (J/2n) Σj dj Σi (yij − pij)²: each category's errors weighted (Wölwer 2023, equation 3.117). */
  readonly categoryWeighted: number;
  /** (J/2n) Σi d(yi) Σj (yij − pij)²: each observation weighted by the category that it shows. */
  readonly observationWeighted: number;
  /** By category, its squared errors over those of always predicting its share. Below 1 is better than that. */
  readonly skill: number[];
}

/** Scores of predicted probabilities. `counts` and `p` are rows × categories; the weights d add up to 1. */
export function scoresOf(counts: Float64Array, p: Float64Array, weights: readonly number[]): Scores {
  const size = weights.length;
  const totals = weights.map(() => 0);
  // errors[y][j] sums (yij − pij)² over the observations of category y.
  const errors = weights.map(() => weights.map(() => 0));
  counts.forEach((count, cell) => {
    const y = cell % size;
    totals[y] += count;
    for (let j = 0; j < size; j++) errors[y][j] += count * (Number(y === j) - p[cell - y + j]) ** 2;
  });
  const sum = (term: (j: number) => number): number => weights.reduce((total, _, j) => total + term(j), 0);
  const n = sum((y) => totals[y]);
  const ofCategory = (j: number): number => sum((y) => errors[y][j]);
  return {
    brier: sum(ofCategory) / (2 * n),
    stratified: sum((y) => (totals[y] > 0 ? errors[y][y] / totals[y] : 0)) / sum((y) => Number(totals[y] > 0)),
    categoryWeighted: (size * sum((j) => weights[j] * ofCategory(j))) / (2 * n),
    observationWeighted: (size * sum((y) => weights[y] * sum((j) => errors[y][j]))) / (2 * n),
    skill: totals.map((total, j) => ofCategory(j) / (total * (1 - total / n))),
  };
}
