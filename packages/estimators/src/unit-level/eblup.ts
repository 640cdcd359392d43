import { dotAt, quadraticForm } from "@surveysim/numerics/small-matrices";
import type { ResponseMoments } from "./area-moments.ts";
import type { NestedErrorFit } from "./nested-error-fit.ts";

/**
 * The EBLUP X̄′β + k (ȳ − x̄′β) of each area's mean, with k = f + (1 − f) γ for the sampling fraction f (Rao and Molina
 * 2015, §7.1.3). An infinite area size gives the predictor of the model's mean X̄′β + u. O(areas · p²).
 */
export class Eblup {
  private readonly means: Float64Array;
  private readonly sizes: Float64Array;
  private readonly gap: Float64Array;

  constructor(populationMeans: Float64Array, areaSizes: Float64Array) {
    this.means = populationMeans;
    this.sizes = areaSizes;
    this.gap = new Float64Array(populationMeans.length / areaSizes.length);
  }

  /** Writes the second-order MSE estimates too (Prasad and Rao 1990), unless `mse` is empty. */
  predict(fit: NestedErrorFit, y: ResponseMoments, estimate: Float64Array, mse: Float64Array): void {
    const { means, sizes, gap } = this;
    const { size, mass, means: sampleMeans } = fit.x;
    for (let d = 0; d < sizes.length; d++) {
      const unseen = 1 - mass[d] / sizes[d];
      const k = 1 - unseen * (1 - fit.shrinkage(mass[d]));
      // An area observed whole has nothing left to predict, even if the given means are rounded.
      for (let j = 0; j < size; j++) gap[j] = unseen === 0 ? 0 : means[d * size + j] - k * sampleMeans[d * size + j];
      estimate[d] = k * y.mean[d] + dotAt(gap, 0, fit.beta, 0, size);
      if (mse.length === 0) continue;
      const units = (unseen * (fit.unitVariance - fit.bias.unit)) / sizes[d];
      mse[d] = unseen * unseen * fit.effectMse(mass[d]) + quadraticForm(fit.covariance, size, gap) + units;
    }
  }
}
