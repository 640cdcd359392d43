import type { SampleCells } from "./sample-cells.ts";

/** Weighted sums over one period's sample, by zone: of those who were interviewed at the lag, and of those who were not. */
export class Overlap {
  /** By zone. */
  readonly known: Float64Array;
  readonly fresh: Float64Array;
  /** By zone and status: the overlap by its status now and by its status then, and the others by their status now. */
  readonly knownNow: Float64Array;
  readonly knownThen: Float64Array;
  readonly freshNow: Float64Array;
  /** The overlap's share of the whole sample. */
  national = 0;

  private readonly sums: Float64Array;

  constructor(private readonly cells: SampleCells) {
    const zones = cells.margins.zones.count;
    const size = zones * cells.statuses;
    this.sums = new Float64Array(2 * zones + 3 * size);
    [this.knownNow, this.knownThen, this.freshNow] = [0, 1, 2].map((i) => this.sums.subarray(i * size, (i + 1) * size));
    this.known = this.sums.subarray(3 * size, 3 * size + zones);
    this.fresh = this.sums.subarray(3 * size + zones);
  }

  /** θ: the overlap's share in the zone, or without the regional adjustment in the whole sample. */
  share(zone: number, isAdjusted: boolean): number {
    if (!isAdjusted) return this.national;
    return this.known[zone] === 0 ? 0 : this.known[zone] / (this.known[zone] + this.fresh[zone]);
  }

  /** The design weights are multiplied by `now`, and for `knownThen` by `then`. Both are by pattern and status. */
  sum(period: number, now: Float64Array, then: Float64Array): void {
    const { known, fresh, knownNow, knownThen, freshNow } = this;
    const { statuses, margins } = this.cells;
    const weights = this.cells.weights[period];
    this.sums.fill(0);
    let [allKnown, allFresh] = [0, 0];
    for (let zone = 0, cell = 0; zone < known.length; zone++) {
      const row = zone * statuses;
      for (let p = margins.zoneStart[zone]; p < margins.zoneStart[zone + 1]; p++) {
        // A GREG weight does not depend on the status.
        const g = now[p * statuses];
        for (let status = 0; status < statuses; status++) freshNow[row + status] += g * weights[cell++];
        for (let earlier = 0; earlier < statuses; earlier++) {
          let sum = 0;
          for (let status = 0; status < statuses; status++, cell++) {
            knownNow[row + status] += g * weights[cell];
            sum += weights[cell];
          }
          knownThen[row + earlier] += then[p * statuses] * sum;
        }
      }
      for (let status = 0; status < statuses; status++) {
        known[zone] += knownNow[row + status];
        fresh[zone] += freshNow[row + status];
      }
      allKnown += known[zone];
      allFresh += fresh[zone];
    }
    this.national = allKnown / (allKnown + allFresh);
  }
}

/** The overlaps of all periods under one set of weights, summed once per sample for all estimators that use them. */
export class Overlaps {
  private readonly periods: readonly Overlap[];
  private readonly serials: Float64Array;

  constructor(
    private readonly cells: SampleCells,
    private readonly ratios: (period: number) => readonly [now: Float64Array, then: Float64Array],
  ) {
    this.periods = cells.weights.map(() => new Overlap(cells));
    this.serials = new Float64Array(cells.weights.length).fill(-1);
  }

  at(period: number): Overlap {
    if (this.serials[period] !== this.cells.serial) this.periods[period].sum(period, ...this.ratios(period));
    this.serials[period] = this.cells.serial;
    return this.periods[period];
  }
}
