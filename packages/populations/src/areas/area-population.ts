import type { Population, Target } from "../population.ts";
import type { Table } from "../table.ts";

export interface AreaTarget extends Target {
  /** The response whose area mean this is: a position in `responses`. */
  readonly response: number;
}

/** Data with one row per area. It takes no design: each draw yields the direct estimates themselves. */
export interface AreaPopulation extends Population<AreaTarget> {
  readonly kind: "areas";
  /** What is observed: direct estimates, their sampling covariances, and covariates. */
  readonly table: Table;
  readonly responses: readonly string[];
}
