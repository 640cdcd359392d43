import type { Json } from "@surveysim/numerics/json";
import { Stream } from "@surveysim/numerics/stream";

export type Purpose = "population" | "sample" | "nonresponse" | "estimator";

/** Replications count from 1, which leaves 0 for what is drawn once. */
export const ONCE = 0;

/** Every stream of a study. Its key holds no position, label, chunk, worker or file, so none of those moves a number. */
export function openStream(seed: number, replication: number, purpose: Purpose, settings: Json): Stream {
  return new Stream([seed, replication, purpose, settings]);
}
