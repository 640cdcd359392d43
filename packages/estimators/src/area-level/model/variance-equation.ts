import { dot, weightedDot } from "@surveysim/numerics/vectors";
import type { Gls } from "./gls.ts";

/** The estimating equation f(A) = 0 for the variance of one response's area effects, at the current state of a `Gls`. */
export class VarianceEquation {
  value = 0;
  /** −f′(A), and a positive stand-in for it that is safe far from the root. */
  slope = 0;
  expectedSlope = 0;
  standardError = 0;

  private readonly once: Float64Array;
  private readonly twice: Float64Array;
  private readonly second: Float64Array;
  private readonly product: Float64Array;
  private readonly projected: Float64Array;

  constructor(
    private readonly gls: Gls,
    private readonly restricted: boolean,
    private readonly adjusted: boolean,
  ) {
    const p = gls.beta.length;
    this.once = new Float64Array(gls.regressors.areas);
    this.twice = new Float64Array(gls.regressors.areas);
    this.second = new Float64Array(p * p);
    this.product = new Float64Array(p * p);
    this.projected = new Float64Array(p);
  }

  /** r′Wr − (D − p) (Fay and Herriot 1979). The stand-in is Newton's step on 1 / r′Wr, which is nearly linear. */
  moment(): void {
    const { residual, scaled, weight, data, beta } = this.gls;
    const squares = dot(residual[0], scaled[0]);
    const free = data.counts[0] - beta.length;
    this.value = squares - free;
    this.slope = dot(scaled[0], scaled[0]);
    this.expectedSlope = squares > 0 ? (this.slope * free) / squares : 1;
    this.standardError = Math.sqrt(2 / dot(weight[0], weight[0]));
  }

  /** Twice the score: y′PPy − tr P, with W for P in the trace under ML, plus 2/A if the likelihood is multiplied by A. */
  likelihood(): void {
    const { gls, once, twice, projected } = this;
    const { columns } = gls.regressors;
    const w = gls.weight[0];
    const s = gls.scaled[0];
    const p = columns.length;
    let value = 0;
    let squares = 0;
    let curvature = 0;
    for (let d = 0; d < w.length; d++) {
      const square = w[d] * w[d];
      once[d] = square;
      twice[d] = square * w[d];
      value += s[d] * s[d] - w[d];
      squares += square;
      curvature += s[d] * s[d] * w[d];
    }
    for (let j = 0; j < p; j++) projected[j] = weightedDot(columns[j], w, s);
    for (let i = 0; i < p; i++) {
      for (let j = 0; j < p; j++) curvature -= projected[i] * gls.covariance[i * p + j] * projected[j];
    }
    this.value = value;
    this.expectedSlope = squares;
    if (this.restricted) this.restrict();
    this.slope = 2 * curvature - this.expectedSlope;
    if (!(this.expectedSlope > 1e-10 * squares)) this.expectedSlope = 1e-10 * squares;
    if (this.adjusted) {
      const variance = gls.effects[0];
      this.value += 2 / variance;
      this.slope += 2 / (variance * variance);
      this.expectedSlope += 2 / (variance * variance);
    }
    this.standardError = Math.sqrt(2 / this.expectedSlope);
  }

  /** tr P = tr W − tr QX′W²X, and tr PP = tr W² − 2 tr QX′W³X + tr (QX′W²X)². */
  private restrict(): void {
    const { second, product } = this;
    const { columns } = this.gls.regressors;
    const q = this.gls.covariance;
    const p = columns.length;
    for (let i = 0; i < p; i++) {
      for (let j = 0; j <= i; j++) {
        second[i * p + j] = second[j * p + i] = weightedDot(columns[i], columns[j], this.once);
        this.expectedSlope -= (i === j ? 2 : 4) * q[i * p + j] * weightedDot(columns[i], columns[j], this.twice);
      }
    }
    for (let i = 0; i < p; i++) {
      for (let j = 0; j < p; j++) {
        let total = 0;
        for (let k = 0; k < p; k++) total += q[i * p + k] * second[k * p + j];
        product[i * p + j] = total;
      }
    }
    for (let i = 0; i < p; i++) {
      this.value += product[i * p + i];
      for (let j = 0; j < p; j++) this.expectedSlope += product[i * p + j] * product[j * p + i];
    }
  }
}
