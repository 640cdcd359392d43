import type { Layout } from "./layout.ts";
import { SheetPacker } from "./packing.ts";
import type { BlockResult } from "./results.ts";
import { type SeriesColumns, seriesMeasures } from "./series-measures.ts";
import { planSheet } from "./sheet.ts";
import type { TargetMoments } from "./stored-moments.ts";
import { BlockSummary } from "./summary-measures.ts";

/** The measures of every estimator of one target. */
export function targetResults(layout: Layout, target: number, moments: TargetMoments): BlockResult[] {
  const plan = planSheet(layout, target, "series");
  const sheet = new SheetPacker(plan).unpack(moments.series, new Float64Array(plan.length));
  const series = plan.blocks.map((block) => seriesMeasures(plan, block, sheet));
  const summaries = plan.blocks.map((block, k) => new BlockSummary(series[k], block, sheet));

  const groupPlan = planSheet(layout, target, "group");
  const packer = new SheetPacker(groupPlan);
  const group = new Float64Array(groupPlan.length);
  for (const entry of moments.groups) {
    packer.unpack(entry.sheet, group);
    summaries.forEach((summary, k) =>
      summary.addGroup(group, groupPlan.blocks[k], entry.replications, plan.truth !== null),
    );
  }

  return plan.blocks.map(({ estimator }, k) => ({
    estimator,
    target,
    summary: summaries[k].finish(layout.targets[target]),
    series: tidyColumns(series[k]),
  }));
}

function tidyColumns(columns: SeriesColumns): BlockResult["series"] {
  const entries = Object.entries(columns).map(([name, column]) => [name, tidyColumn(column)]);
  return Object.fromEntries(entries) as BlockResult["series"];
}

/** Turns infinities into NaN, in place. Null if no cell is defined. */
export function tidyColumn(column: Float64Array): Float64Array | null {
  let isDefined = false;
  for (let c = 0; c < column.length; c++) {
    if (Number.isFinite(column[c])) isDefined = true;
    else column[c] = Number.NaN;
  }
  return isDefined ? column : null;
}
