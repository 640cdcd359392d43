import studentQuantile from "@stdlib/stats-base-dists-t-quantile";
import { normalQuantile } from "./quantiles.ts";

const KNOTS = 840;

/**
 * The t quantile as a function of 1/(degrees of freedom), from 0 to 1. It interpolates the logarithm between knots that
 * are computed when first needed, and at the usual levels is right to six digits.
 */
export function studentQuantiles(probability: number): (reciprocalFreedom: number) => number {
  const logs = new Float64Array(KNOTS + 1).fill(Number.NaN);
  logs[0] = Math.log(normalQuantile(probability));
  const knot = (k: number): number => {
    if (Number.isNaN(logs[k])) logs[k] = Math.log(studentQuantile(probability, KNOTS / k));
    return logs[k];
  };
  return (reciprocalFreedom) => {
    const position = reciprocalFreedom * KNOTS;
    const k = Math.min(KNOTS - 1, Math.floor(position));
    return Math.exp(knot(k) + (position - k) * (knot(k + 1) - knot(k)));
  };
}
