import type { Stage } from "./stage.ts";
import type { DesignVariance, UnitSample } from "./unit-sample.ts";

/** Σ factor (u − ū)² over a stratum that lies in one area. Its sums stay in registers. */
function spread(u: Float64Array, factor: Float64Array, from: number, to: number, allFactors: number): number {
  let mean = 0;
  for (let k = from; k < to; k++) mean += factor[k] * u[k];
  mean /= allFactors;
  let sum = 0;
  for (let k = from; k < to; k++) sum += factor[k] * (u[k] - mean) * (u[k] - mean);
  return sum;
}

/** The variance estimator of a stratified sample in one or more stages. Each call is O(sample + areas). */
export class StagedVariance implements DesignVariance {
  note = "";
  private readonly sample: UnitSample;
  private readonly stages: readonly Stage[];
  /** A stratum's clusters split by area: each piece's area, total and factor. */
  private readonly pieces: { area: Int32Array; total: Float64Array; factor: Float64Array };
  private readonly latestPiece: Int32Array;
  /** By area, within the current stratum. They are zero between strata. */
  private readonly count: Int32Array;
  private readonly sum: Float64Array;
  private readonly factorSum: Float64Array;

  constructor(sample: UnitSample, areas: number, stages: readonly Stage[]) {
    const room = stages.some((stage) => stage.clusterStart) ? sample.rows.length : 0;
    this.sample = sample;
    this.stages = stages;
    this.pieces = { area: new Int32Array(room), total: new Float64Array(room), factor: new Float64Array(room) };
    this.latestPiece = new Int32Array(areas);
    this.count = new Int32Array(areas);
    this.sum = new Float64Array(areas);
    this.factorSum = new Float64Array(areas);
  }

  byArea(u: Float64Array, out: Float64Array): void {
    out.fill(0);
    for (const { strata, stratumStart, clusterStart, factor } of this.stages) {
      for (let h = 0; h < strata; h++) {
        const from = stratumStart[h];
        const to = stratumStart[h + 1];
        let allFactors = 0;
        for (let j = from; j < to; j++) allFactors += factor[j];
        if (allFactors === 0) continue;
        if (clusterStart === null && out.length === 1) out[0] += spread(u, factor, from, to, allFactors);
        else if (clusterStart === null)
          this.addStratum(this.sample.area, u, factor, from, to, to - from, allFactors, out);
        else {
          const { pieces } = this;
          const count = this.splitClusters(u, clusterStart, factor, from, to);
          this.addStratum(pieces.area, pieces.total, pieces.factor, 0, count, to - from, allFactors, out);
        }
      }
    }
  }

  apply(u: Float64Array, out: Float64Array): void {
    out.fill(0, 0, this.sample.size);
    for (const { strata, stratumStart, clusterStart, factor } of this.stages) {
      const totals = clusterStart === null ? u : this.pieces.total;
      for (let h = 0; h < strata; h++) {
        const from = stratumStart[h];
        const to = stratumStart[h + 1];
        let sum = 0;
        let allFactors = 0;
        for (let j = from; j < to; j++) {
          if (clusterStart !== null) {
            totals[j] = 0;
            for (let i = clusterStart[j]; i < clusterStart[j + 1]; i++) totals[j] += u[i];
          }
          sum += factor[j] * totals[j];
          allFactors += factor[j];
        }
        if (allFactors === 0) continue;
        const mean = sum / allFactors;
        for (let j = from; j < to; j++) {
          const value = factor[j] * (totals[j] - mean);
          if (clusterStart === null) out[j] += value;
          else for (let i = clusterStart[j]; i < clusterStart[j + 1]; i++) out[i] += value;
        }
      }
    }
  }

  private splitClusters(u: Float64Array, start: Int32Array, factor: Float64Array, from: number, to: number): number {
    const { pieces, latestPiece } = this;
    const { area } = this.sample;
    let count = 0;
    for (let j = from; j < to; j++) {
      const first = count;
      for (let i = start[j]; i < start[j + 1]; i++) {
        let piece = latestPiece[area[i]];
        if (piece < first || piece >= count || pieces.area[piece] !== area[i]) {
          piece = latestPiece[area[i]] = count++;
          pieces.area[piece] = area[i];
          pieces.total[piece] = 0;
          pieces.factor[piece] = factor[j];
        }
        pieces.total[piece] += u[i];
      }
    }
    return count;
  }

  /** Two passes, so that a large mean costs no digits. A sampling unit outside an area has the total 0 there. */
  private addStratum(
    area: Int32Array,
    total: Float64Array,
    factor: Float64Array,
    from: number,
    to: number,
    samplingUnits: number,
    allFactors: number,
    out: Float64Array,
  ): void {
    const { count, sum, factorSum } = this;
    for (let k = from; k < to; k++) {
      const d = area[k];
      count[d]++;
      sum[d] += factor[k] * total[k];
      factorSum[d] += factor[k];
    }
    const reciprocal = 1 / allFactors;
    for (let k = from; k < to; k++) {
      const d = area[k];
      const mean = sum[d] * reciprocal;
      const deviation = total[k] - mean;
      out[d] += factor[k] * deviation * deviation;
      if (count[d] === samplingUnits) factorSum[d] = allFactors;
      if (--count[d] > 0) continue;
      out[d] += (allFactors - factorSum[d]) * mean * mean;
      sum[d] = factorSum[d] = 0;
    }
  }
}
