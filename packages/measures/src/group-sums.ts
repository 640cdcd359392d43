import { type Batch, centrePart, type Rows } from "./moments.ts";
import { SheetPacker } from "./packing.ts";
import type { SheetPlan } from "./sheet.ts";
import type { GroupMoments } from "./stored-moments.ts";

function addGrowth(sheet: Float64Array, mark: Float64Array, sums: Float64Array, rows: Int32Array, cells: number): void {
  for (let row = 0, i = 0; row < rows.length; row++) {
    for (let from = rows[row], end = from + cells; from < end; from++, i++) {
      const sum = sums[from];
      sheet[i] += sum - mark[i];
      mark[i] = sum;
    }
  }
}

/** Deals a chunk's running sums to groups of replications: a run's share is what the sums grew by while it lasted. */
export class GroupSums {
  readonly #plan: SheetPlan;
  /** For each part of a group's sheet, the rows of the running sums that feed it. */
  readonly #sources: Rows[];
  /** The same, row by row. */
  readonly #sourceRows: Int32Array;
  /** The running sums as the last run left them. */
  readonly #mark: Float64Array;
  readonly #groups = new Map<number, { replications: number; sheet: Float64Array }>();

  constructor(plan: SheetPlan, { blocks }: SheetPlan) {
    this.#plan = plan;
    this.#sources = [
      ...blocks.map(({ errors }) => errors),
      ...blocks.flatMap(({ pairs, intervals }) => [pairs, intervals].filter((rows) => rows !== null)),
    ];
    this.#sourceRows = Int32Array.from(
      plan.parts.flatMap(({ rows }, p) => Object.keys(rows).map((name) => this.#sources[p][name])),
    );
    this.#mark = new Float64Array(plan.length);
  }

  endRun(group: number, replications: number, { cells, sums }: Batch): void {
    const entry = this.#groups.get(group) ?? { replications: 0, sheet: new Float64Array(this.#plan.length) };
    this.#groups.set(group, entry);
    entry.replications += replications;
    addGrowth(entry.sheet, this.#mark, sums, this.#sourceRows, cells);
  }

  finish({ cells, origins }: Batch): GroupMoments[] {
    const packer = new SheetPacker(this.#plan);
    return [...this.#groups]
      .sort(([a], [b]) => a - b)
      .map(([group, { replications, sheet }]) => {
        this.#plan.parts.forEach((part, p) => centrePart(sheet, part, origins, this.#sources[p], cells));
        return { group, replications, sheet: packer.pack(sheet) };
      });
  }
}
