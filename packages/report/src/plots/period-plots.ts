import type { TargetResults } from "../data/types.ts";
import { textWidth } from "../text-width.ts";
import type { Figure } from "./figure.ts";
import { isCrowded, linePlot } from "./lines.ts";
import { errorMeasures, QUANTITIES, subtitleOf } from "./quantities.ts";
import { mean, position } from "./scales.ts";

function periodAxis(periods: readonly string[], pixels: number) {
  // The outer labels lie flush with the ends, and so reach half a label further in.
  const room = 1.5 * Math.max(...periods.map((period) => textWidth(period, 11))) + 8;
  const last = periods.length - 1;
  const step = Math.ceil(last / Math.max(1, Math.floor(pixels / room)));
  const values = periods.flatMap((_, p) => (p % step === 0 ? [p] : []));
  return {
    ...position("x", { title: "Period", range: [0, last] }, pixels),
    axis: { values, labelExpr: "periods[datum.value]", labelFlush: true },
  };
}

/** Error and bias, period by period. With a baseline, the MSE relative to it takes the place of the error. */
export function periodPlots(results: TargetResults): Figure[] {
  const { areas, periods, estimators, baseline } = results;
  if (periods === null || periods.length < 2) return [];
  const { bias, error } = errorMeasures(results);
  const isPaired = estimators.length > 1 && estimators.some(({ series }) => series.rel_mse.length > 0);
  return ([isPaired ? "rel_mse" : error, bias] as const).flatMap((measure) => {
    const vertices = estimators.flatMap(({ label, series }) =>
      periods.map((_, p) => {
        const values = series[measure].subarray(p * areas.length, (p + 1) * areas.length);
        return { estimator: label, x: p, y: mean(values) };
      }),
    );
    if (!vertices.some(({ y }) => Number.isFinite(y))) return [];
    const spec = linePlot({ vertices, x: (pixels) => periodAxis(periods, pixels), y: QUANTITIES[measure], baseline });
    const grey = isCrowded(vertices) && baseline !== null ? ` The grey line is the baseline, ${baseline}.` : "";
    return {
      id: measure === bias ? "periods-bias" : "periods",
      title: `${QUANTITIES[measure].title} over periods`,
      subtitle: subtitleOf(results),
      caption: `${areas.length > 1 ? "The mean over areas in each period." : "The value in each period."}${measure === "rel_mse" ? ` The MSE is relative to that of ${baseline}.` : ""}${grey}`,
      spec: { ...spec, params: [{ name: "periods", value: periods }] },
    };
  });
}
