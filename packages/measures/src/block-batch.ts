import type { CellValues } from "./replication.ts";

/** One estimator's values for one target over a batch, at index = replication × cells + cell. NaN where absent. */
export class BlockBatch {
  readonly errors: Float64Array;
  readonly mses: Float64Array;
  readonly lengths: Float64Array;
  readonly covers: Uint8Array;

  constructor(room: number, hasMse: boolean) {
    this.errors = new Float64Array(room);
    this.mses = new Float64Array(hasMse ? room : 0);
    this.lengths = new Float64Array(this.mses.length);
    this.covers = new Uint8Array(this.mses.length);
  }

  /** Takes one replication. `z` is the normal quantile for intervals that the estimator does not give itself. */
  write(at: number, values: CellValues, truth: Float64Array, z: number): void {
    const { errors } = this;
    const { estimate } = values;
    for (let c = 0; c < truth.length; c++) {
      const error = estimate[c] - truth[c];
      // Adding error − error turns an infinity into NaN.
      errors[at + c] = error + (error - error);
    }
    if (this.mses.length > 0) this.#writePrecision(at, values, truth, z);
  }

  #writePrecision(at: number, { mse, lower, upper }: CellValues, truth: Float64Array, z: number): void {
    const { errors, mses, lengths, covers } = this;
    const hasLimits = lower.length > 0;
    for (let c = 0, i = at; c < truth.length; c++, i++) {
      const hasEstimate = !Number.isNaN(errors[i]);
      mses[i] = hasEstimate && Number.isFinite(mse[c]) ? mse[c] : Number.NaN;
      if (hasLimits && hasEstimate && Number.isFinite(upper[c] - lower[c])) {
        lengths[i] = Math.max(0, upper[c] - lower[c]);
        covers[i] = +(lower[c] <= truth[c] && truth[c] <= upper[c]);
      } else {
        const half = mses[i] < 0 ? 0 : z * Math.sqrt(mses[i]);
        lengths[i] = 2 * half;
        covers[i] = +(Math.abs(errors[i]) <= half);
      }
    }
  }
}
