export const CONTROL_VARIATES = ["g1", "g2", "g3", "g4"] as const;
export type ControlName = (typeof CONTROL_VARIATES)[number];

/**
 * Sums for the mean of h in each cell. With a control variate g of mean zero, it is h̄ − c ḡ, where c is the slope of h
 * on g among the resamples (Hesterberg 1996). What is not finite is left out.
 */
export class ControlledMean {
  readonly count: Float64Array;
  private readonly h: Float64Array;
  private readonly g: Float64Array;
  private readonly gg: Float64Array;
  private readonly gh: Float64Array;

  constructor(cells: number) {
    this.count = new Float64Array(cells);
    this.h = new Float64Array(cells);
    this.g = new Float64Array(cells);
    this.gg = new Float64Array(cells);
    this.gh = new Float64Array(cells);
  }

  clear(): void {
    for (const sums of [this.count, this.h, this.g, this.gg, this.gh]) sums.fill(0);
  }

  /** Adds h = error². */
  add(errors: Float64Array, control?: Float64Array): void {
    const { count, h, g, gg, gh } = this;
    for (let i = 0; i < errors.length; i++) {
      const square = errors[i] * errors[i];
      if (!(square < Infinity)) continue;
      count[i]++;
      h[i] += square;
      if (!control) continue;
      g[i] += control[i];
      gg[i] += control[i] * control[i];
      gh[i] += control[i] * square;
    }
  }

  /** The plain mean where the control is constant, as g3 is at a zero variance, or would make it negative. */
  mean(i: number): number {
    const n = this.count[i];
    const spread = this.gg[i] - (this.g[i] * this.g[i]) / n;
    const plain = this.h[i] / n;
    if (!(spread > 1e-12 * this.gg[i])) return plain;
    const corrected = plain - ((this.gh[i] - this.g[i] * plain) / spread) * (this.g[i] / n);
    return corrected > 0 ? corrected : plain;
  }
}
