// Exact draws of counts by inversion. A large count is a sum of small ones, so a draw costs O(mean) and never underflows.
import type { Stream } from "./stream.ts";

type Uniforms = Pick<Stream, "uniform">;

const LARGEST_MEAN = 200;

/** Walks up from P(0) = `first`, where P(k + 1) = P(k) (a − b k)/(k + 1). */
function invert(stream: Uniforms, first: number, a: number, b: number): number {
  for (;;) {
    let rest = stream.uniform();
    for (let k = 0, mass = first; mass > 0; mass *= (a - b * k) / ++k) {
      rest -= mass;
      if (rest <= 0) return k;
    }
  }
}

export function drawBinomial(stream: Uniforms, trials: number, probability: number): number {
  if (probability > 0.5) return trials - drawBinomial(stream, trials, 1 - probability);
  if (!(probability > 0)) return 0;
  const odds = probability / (1 - probability);
  const step = Math.ceil(LARGEST_MEAN / probability);
  let count = 0;
  for (let left = trials; left > 0; left -= step) {
    const n = Math.min(left, step);
    count += invert(stream, Math.exp(n * Math.log1p(-probability)), n * odds, odds);
  }
  return count;
}

export function drawPoisson(stream: Uniforms, mean: number): number {
  let count = 0;
  for (let left = mean; left > 0; left -= LARGEST_MEAN) {
    const part = Math.min(left, LARGEST_MEAN);
    count += invert(stream, Math.exp(-part), part, 0);
  }
  return count;
}
