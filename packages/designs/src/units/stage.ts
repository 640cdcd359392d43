/**
 * One stage of a sample whose units are sorted by stratum and by sampling unit. It adds Σ c (t − t̄)² to a variance,
 * where t is a sampling unit's weighted total, c its factor, and t̄ the c-weighted mean of t in its stratum.
 */
export class Stage {
  strata = 0;
  /** Stratum h holds the sampling units stratumStart[h], …, stratumStart[h + 1] − 1. */
  readonly stratumStart: Int32Array;
  /** Likewise the sample's units in each cluster. Null if the sampling units are the units themselves. */
  readonly clusterStart: Int32Array | null;
  /** NaN in a stratum without a variance estimate. */
  readonly factor: Float64Array;

  constructor(strata: number, samplingUnits: number, clustered: boolean) {
    this.stratumStart = new Int32Array(strata + 1);
    this.clusterStart = clustered ? new Int32Array(samplingUnits + 1) : null;
    this.factor = new Float64Array(samplingUnits);
  }

  /**
   * Appends a stratum of `count` units drawn with equal probabilities: c = scale × (1 − fraction) n/(n − 1).
   * Returns whether it has a variance estimate.
   */
  addEqual(count: number, fraction: number, scale = 1): boolean {
    const start = this.stratumStart[this.strata];
    const factor = fraction >= 1 ? 0 : count > 1 ? (scale * (1 - fraction) * count) / (count - 1) : Number.NaN;
    this.factor.fill(factor, start, start + count);
    this.stratumStart[++this.strata] = start + count;
    return !Number.isNaN(factor);
  }

  /**
   * Appends a stratum drawn with unequal probabilities, which stand at its positions in `probability`:
   * c = (1 − π)/(1 − Σa²) with a = (1 − π)/Σ(1 − π) (Deville 1999). With equal π this is the factor above.
   */
  addUnequal(count: number, probability: Float64Array): boolean {
    const start = this.stratumStart[this.strata];
    let [sum, squares, uncertain] = [0, 0, 0];
    for (let j = start; j < start + count; j++) {
      sum += 1 - probability[j];
      squares += (1 - probability[j]) ** 2;
      if (probability[j] < 1) uncertain++;
    }
    const scale = uncertain === 0 ? 0 : uncertain === 1 ? Number.NaN : 1 / (1 - squares / sum ** 2);
    for (let j = start; j < start + count; j++) this.factor[j] = scale * (1 - probability[j]);
    this.stratumStart[++this.strata] = start + count;
    return uncertain !== 1;
  }
}
