import { clip } from "./huber.ts";

/**
 * Solves Fellner's (1986) equation Σ ψ((r − u)/σe)/σe = ψ(u/σu)/σu for an area's effect, given its residuals from
 * `from` to before `to`. The difference is piecewise linear and falls with u: Newton's method, inside a bracket.
 */
export function robustEffect(
  residuals: Float64Array,
  from: number,
  to: number,
  unitDeviation: number,
  areaDeviation: number,
  k: number,
): number {
  if (areaDeviation === 0) return 0;
  let low = 0;
  let high = 0;
  for (let i = from; i < to; i++) {
    low = Math.min(low, residuals[i]);
    high = Math.max(high, residuals[i]);
  }
  const [unitLimit, areaLimit] = [k * unitDeviation, k * areaDeviation];
  const ratio = (unitDeviation / areaDeviation) ** 2;
  const tolerance = 1e-15 * (high - low);
  let u = 0;
  for (let iteration = 0; iteration < 200 && high - low > tolerance; iteration++) {
    let gap = -ratio * clip(u, areaLimit);
    let slope = Math.abs(u) <= areaLimit ? ratio : 0;
    for (let i = from; i < to; i++) {
      gap += clip(residuals[i] - u, unitLimit);
      if (Math.abs(residuals[i] - u) <= unitLimit) slope++;
    }
    if (Math.abs(gap) <= tolerance * slope) break;
    if (gap > 0) low = u;
    else high = u;
    const next = u + gap / slope;
    u = next > low && next < high ? next : (low + high) / 2;
  }
  return u;
}
