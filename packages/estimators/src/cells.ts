import type { Cells, Estimates, PreparedEstimator } from "./estimator.ts";

type Reports = PreparedEstimator["reports"];

function createCells(count: number, reports: Reports): Cells {
  const limits = reports === "interval" ? count : 0;
  return {
    estimate: new Float64Array(count),
    mse: new Float64Array(reports === "estimate" ? 0 : count),
    lower: new Float64Array(limits),
    upper: new Float64Array(limits),
  };
}

/** Room for an estimator's output, given the number of cells of each of its targets. */
export function createEstimates(
  estimator: Pick<PreparedEstimator, "reports" | "parameters">,
  cellCounts: readonly number[],
): Estimates {
  const estimates = {
    targets: cellCounts.map((count) => createCells(count, estimator.reports)),
    parameters: createCells(estimator.parameters?.length ?? 0, estimator.reports),
  };
  clearEstimates(estimates);
  return estimates;
}

export function clearCells(cells: Cells): void {
  cells.estimate.fill(Number.NaN);
  cells.mse.fill(Number.NaN);
  if (cells.lower.length === 0) return;
  cells.lower.fill(Number.NaN);
  cells.upper.fill(Number.NaN);
}

export function clearEstimates(estimates: Estimates): void {
  for (const cells of estimates.targets) clearCells(cells);
  clearCells(estimates.parameters);
}
