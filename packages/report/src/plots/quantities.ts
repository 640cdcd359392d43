import type { TargetResults } from "../data/types.ts";
import type { Quantity } from "./scales.ts";

export const QUANTITIES = {
  bias: { title: "Bias" },
  rel_bias: { title: "Relative bias", isPercent: true },
  rmse: { title: "RMSE" },
  rrmse: { title: "RRMSE", isPercent: true },
  rel_mse: { title: "Relative MSE", isRatio: true },
  rel_dispersion: { title: "Relative dispersion", isPercent: true },
  mse_rel_bias: { title: "Relative bias of the MSE estimate", isPercent: true },
  coverage: { title: "Coverage", isPercent: true },
  ci_length: { title: "Mean interval length" },
} as const satisfies Record<string, Quantity>;

/** Relative measures mislead where true values lie on both sides of zero, as changes do. Absolute ones stand in. */
export function errorMeasures({ estimators }: TargetResults): { bias: "bias" | "rel_bias"; error: "rmse" | "rrmse" } {
  const some = (test: (truth: number) => boolean): boolean => estimators.some(({ series }) => series.truth.some(test));
  const isOneSided = some((truth) => truth < 0) !== some((truth) => truth > 0);
  return isOneSided ? { bias: "rel_bias", error: "rrmse" } : { bias: "bias", error: "rmse" };
}

export function subtitleOf({ scenario, target }: TargetResults): string {
  return scenario === "default" ? `Target ${target}` : `Target ${target}, scenario ${scenario}`;
}

export const cellsName = ({ areas, periods }: TargetResults): string =>
  periods === null ? "areas" : areas.length === 1 ? "periods" : "areas and periods";
