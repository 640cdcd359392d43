import type { PanelSample } from "@surveysim/designs/panel/panel-sample";
import type { Schedule } from "@surveysim/designs/panel/schedule";
import type { Margins } from "./margins.ts";

/** With a lag, a person's move is (1 + the status then, or 0 if not interviewed then) × statuses + the status now. */
export function moveCount(statuses: number, lag: number): number {
  return lag === 0 ? statuses : (statuses + 1) * statuses;
}

/**
 * A sample collapsed to sums of design weights by period, pattern and move. All persons of a cell get the same
 * correction from any estimator here, so nothing after this step depends on the size of the sample.
 */
export class SampleCells {
  readonly moves: number;
  /** For each period, by pattern and move. */
  readonly weights: readonly Float64Array[];
  /** For each period, by pattern, move and step within the period. */
  readonly weightsByStep: readonly Float64Array[];
  /** That of the sample which it holds. */
  serial = -1;

  private readonly length: number;
  /** For the persons of one rotation group: their place in `weightsByStep` if their move were 0. */
  private places = new Int32Array(0);

  constructor(
    readonly margins: Margins,
    readonly statuses: number,
    readonly lag: number,
    { periods }: Schedule,
  ) {
    this.moves = moveCount(statuses, lag);
    this.length = periods.length;
    this.weights = periods.labels.map(() => new Float64Array(margins.patterns * this.moves));
    this.weightsByStep = this.weights.map((cells) =>
      periods.length > 1 ? new Float64Array(cells.length * periods.length) : cells,
    );
  }

  /** Does nothing if it already holds this sample. */
  collapse(sample: PanelSample): void {
    if (sample.serial === this.serial) return;
    for (const cells of this.weightsByStep) cells.fill(0);
    for (const { first, clusters, periods, weight } of sample.schedule.groups) {
      const from = sample.clusterStart[first];
      const count = sample.clusterStart[first + clusters] - from;
      this.place(sample, from, count);
      for (let visit = 0; visit < periods.length; visit++) {
        const earlier = this.lag === 0 ? -1 : periods.indexOf(periods[visit] - this.lag);
        const cells = this.weightsByStep[periods[visit]];
        if (earlier < 0) this.addNew(cells, sample.statuses[visit], from, count, weight);
        else this.addKnown(cells, sample.statuses[visit], sample.statuses[earlier], from, count, weight);
      }
    }
    if (this.length > 1) this.weights.forEach((cells, period) => this.sumSteps(this.weightsByStep[period], cells));
    this.serial = sample.serial;
  }

  private place({ profile, timing }: PanelSample, from: number, count: number): void {
    if (this.places.length < count) this.places = new Int32Array(2 * count);
    const { places } = this;
    const { patternOf } = this.margins;
    const stride = this.moves * this.length;
    for (let i = 0; i < count; i++) places[i] = patternOf[profile[from + i]] * stride + timing[from + i];
  }

  private addNew(cells: Float64Array, now: Uint8Array, from: number, count: number, weight: number): void {
    const { places, length } = this;
    for (let i = 0; i < count; i++) cells[places[i] + now[from + i] * length] += weight;
  }

  private addKnown(
    cells: Float64Array,
    now: Uint8Array,
    then: Uint8Array,
    from: number,
    count: number,
    weight: number,
  ): void {
    const { places, length, statuses } = this;
    for (let i = 0; i < count; i++)
      cells[places[i] + ((then[from + i] + 1) * statuses + now[from + i]) * length] += weight;
  }

  private sumSteps(byStep: Float64Array, cells: Float64Array): void {
    for (let cell = 0, at = 0; cell < cells.length; cell++) {
      let sum = 0;
      for (let step = 0; step < this.length; step++) sum += byStep[at++];
      cells[cell] = sum;
    }
  }
}
