const STEPS = 64;
/** log 2 / 64 in two parts, of which the first has so few bits that its multiples are exact. */
const STEP_HIGH = 0.6931471803691238 / STEPS;
const STEP_LOW = 1.9082149292705877e-10 / STEPS;
const FRACTIONS = Float64Array.from({ length: STEPS }, (_, j) => Math.exp((j * Math.LN2) / STEPS));
const MOST_DOUBLINGS = 256;
const POWERS = Float64Array.from({ length: 2 * MOST_DOUBLINGS }, (_, k) => 2 ** (k - MOST_DOUBLINGS));

/**
 * exp(x) for |x| ≤ 175, within three units in the last place, from a table and a polynomial (Tang 1989). Math.exp is a
 * call out of compiled code, which takes several times as long in a hot loop.
 */
export function inlineExp(x: number): number {
  const k = (x * (STEPS / Math.LN2) + (MOST_DOUBLINGS * STEPS + 0.5)) | 0;
  const steps = k - MOST_DOUBLINGS * STEPS;
  const r = x - steps * STEP_HIGH - steps * STEP_LOW;
  const square = r * r;
  const growth = r + square * (1 / 2 + r * (1 / 6) + square * (1 / 24 + r * (1 / 120)));
  const base = FRACTIONS[k & (STEPS - 1)] * POWERS[k >> 6];
  return base + base * growth;
}
