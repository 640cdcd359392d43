/** The Gini coefficient Σ (2i − n − 1) x₍ᵢ₎ / (n Σ x) of ascending values. NaN unless their total is positive. */
export function gini(sorted: Float64Array): number {
  const n = sorted.length;
  let total = 0;
  let weighted = 0;
  for (let i = 0; i < n; i++) {
    total += sorted[i];
    weighted += (2 * i + 1 - n) * sorted[i];
  }
  return total > 0 ? weighted / (n * total) : Number.NaN;
}

/** The Lorenz curve of ascending values at 0, 1 / steps, …, 1: the share of their total that the lowest ones hold. */
export function lorenz(sorted: Float64Array, steps: number): Float64Array {
  const n = sorted.length;
  const curve = new Float64Array(steps + 1);
  let below = 0;
  for (let k = 1, i = 0; k <= steps; k++) {
    const position = (k * n) / steps;
    while (i + 1 <= position) below += sorted[i++];
    curve[k] = i < n ? below + (position - i) * sorted[i] : below;
  }
  return below > 0 ? curve.map((value) => value / below) : curve.fill(Number.NaN);
}
