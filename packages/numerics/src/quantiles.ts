import normalCdfOf from "@stdlib/stats-base-dists-normal-cdf";
import normalQuantileOf from "@stdlib/stats-base-dists-normal-quantile";

export function normalQuantile(probability: number): number {
  return normalQuantileOf(probability, 0, 1);
}

export function normalCdf(x: number): number {
  return normalCdfOf(x, 0, 1);
}
