import { BlockBatch } from "./block-batch.ts";
import { errorMoments, truthMoments } from "./error-moments.ts";
import { type Grouping, groupingOf, groupOf } from "./groups.ts";
import { intervalMoments } from "./interval-moments.ts";
import type { Layout } from "./layout.ts";
import { type Batch, mergePart, type Rows } from "./moments.ts";
import { mseMoments } from "./mse-moments.ts";
import { SheetPacker } from "./packing.ts";
import { pairMoments, type Side } from "./pair-moments.ts";
import type { Replication } from "./replication.ts";
import { mergeSheet, planSheet, type SheetPlan } from "./sheet.ts";
import type { TargetMoments } from "./stored-moments.ts";

/**
 * The moments of one target over a chunk. Replications wait in a batch, which ends when it is full or the group
 * changes; its moments are then taken in two passes and merged into those of the chunk and of the group.
 */
export class TargetAccumulator {
  readonly #layout: Layout;
  readonly #target: number;
  readonly #z: number;
  readonly #plan: SheetPlan;
  readonly #groupPlan: SheetPlan;
  readonly #grouping: Grouping | null;
  /** For each part of a group's sheet, the rows of the batch's sheet that feed it. */
  readonly #groupSources: Rows[];
  readonly #batch: Batch;
  readonly #capacity: number;
  readonly #truth: Float64Array;
  readonly #values: BlockBatch[];
  readonly #sides: Side[];
  readonly #baseline: number;
  readonly #batchSheet: Float64Array;
  readonly #sheet: Float64Array;
  readonly #share: Float64Array;
  readonly #groups: { group: number; replications: number; sheet: Float64Array }[] = [];
  #group = 0;

  constructor(layout: Layout, target: number, count: number, z: number) {
    this.#layout = layout;
    this.#target = target;
    this.#z = z;
    this.#plan = planSheet(layout, target, "series");
    this.#groupPlan = planSheet(layout, target, "group");
    this.#grouping = groupingOf(layout.targets[target]);
    const { cells, length, blocks } = this.#plan;
    this.#groupSources = [
      ...blocks.map(({ errors }) => errors),
      ...blocks.flatMap(({ pairs, intervals }) => [pairs, intervals].filter((rows) => rows !== null)),
    ];
    this.#batch = { cells, size: 0 };
    this.#capacity = Math.min(count, cells === 1 ? 256 : 16);
    this.#truth = new Float64Array(this.#capacity * cells);
    this.#values = blocks.map(({ mses }) => new BlockBatch(this.#truth.length, mses !== null));
    this.#sides = blocks.map(({ errors }, k) => ({ errors: this.#values[k].errors, rows: errors }));
    this.#baseline = blocks.findIndex(({ estimator }) => estimator === layout.baseline);
    this.#batchSheet = new Float64Array(length);
    this.#sheet = new Float64Array(length);
    this.#share = new Float64Array(cells);
  }

  add(replication: Replication): void {
    const group = this.#grouping === null ? 0 : groupOf(this.#grouping, replication.number);
    if (group !== this.#group || this.#batch.size === this.#capacity) this.#endBatch();
    this.#group = group;
    const { blocks, cells } = this.#plan;
    const truth = replication.truth[this.#target];
    const at = this.#batch.size++ * cells;
    this.#truth.set(truth, at);
    for (let k = 0; k < blocks.length; k++) {
      const values = replication.estimators[blocks[k].estimator].targets[blocks[k].slot];
      if (values.estimate.length !== cells || truth.length !== cells) {
        const { label } = this.#layout.targets[this.#target];
        throw new Error(
          `Target ${label} has ${cells} cells, but ${values.estimate.length} estimates and ${truth.length} true values.`,
        );
      }
      this.#values[k].write(at, values, truth, this.#z);
    }
  }

  finish(): TargetMoments {
    this.#endBatch();
    const packer = new SheetPacker(this.#groupPlan);
    return {
      series: new SheetPacker(this.#plan).pack(this.#sheet),
      groups: this.#groups.flatMap((entry) => ({ ...entry, sheet: packer.pack(entry.sheet) })),
      sketch: new Uint8Array(0),
    };
  }

  #endBatch(): void {
    if (this.#batch.size === 0) return;
    this.#takeMoments();
    mergeSheet(this.#plan, this.#sheet, this.#batchSheet, this.#share);
    if (this.#grouping !== null) {
      const { parts, length } = this.#groupPlan;
      const group = this.#group;
      const entry = (this.#groups[group] ??= { group, replications: 0, sheet: new Float64Array(length) });
      entry.replications += this.#batch.size;
      for (let p = 0; p < parts.length; p++) {
        mergePart(entry.sheet, parts[p], this.#batchSheet, this.#groupSources[p], this.#share);
      }
    }
    this.#batch.size = 0;
  }

  #takeMoments(): void {
    const { blocks, truth, cells } = this.#plan;
    const batch = this.#batch;
    const sheet = this.#batchSheet;
    for (let c = 0; truth !== null && c < cells; c++) {
      const isKnown = Number.isFinite(this.#truth[c]);
      sheet[truth.n + c] = isKnown ? batch.size : 0;
      sheet[truth.t + c] = isKnown ? this.#truth[c] : 0;
    }
    // The baseline goes first, since every pair uses its moments.
    for (let step = 0; step < blocks.length; step++) {
      const k = (step + Math.max(0, this.#baseline)) % blocks.length;
      const rows = blocks[k];
      const { errors, mses, lengths, covers } = this.#values[k];
      errorMoments(batch, errors, this.#truth, this.#layout.nearEnough, sheet, rows.errors);
      if (truth === null) truthMoments(batch, errors, this.#truth, sheet, rows.errors);
      if (rows.pairs) pairMoments(batch, this.#sides[k], this.#sides[this.#baseline], sheet, rows.pairs);
      if (rows.mses) mseMoments(batch, errors, mses, sheet, rows.mses);
      if (rows.intervals) intervalMoments(batch, lengths, covers, sheet, rows.intervals);
    }
  }
}
