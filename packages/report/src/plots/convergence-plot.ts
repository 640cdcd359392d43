import type { Draws, TargetResults } from "../data/types.ts";
import type { Figure } from "./figure.ts";
import { linePlot, type Vertex } from "./lines.ts";
import { cellsName, errorMeasures, QUANTITIES, subtitleOf } from "./quantities.ts";
import { mean, padded, position } from "./scales.ts";

/** The mean over cells of the RMSE or RRMSE after 10, 12, 15, 18, … replications, each about a fifth above the last. */
export function runningError(
  { count, truth }: Draws,
  estimates: Float64Array,
  isRelative: boolean,
): [number, number][] {
  const cells = truth.length / count;
  const [n, squares, truths] = [0, 1, 2].map(() => new Float64Array(cells));
  const points: [number, number][] = [];
  for (let r = 1, i = 0, next = 10; r <= count; r++) {
    for (let c = 0; c < cells; c++, i++) {
      const error = estimates[i] - truth[i];
      if (Number.isNaN(error)) continue;
      n[c]++;
      squares[c] += error * error;
      truths[c] += truth[i];
    }
    if (r < next) continue;
    next = Math.ceil(1.2 * r);
    points.push([
      r,
      mean(squares.map((sum, c) => Math.sqrt(sum / n[c]) / (isRelative ? Math.abs(truths[c] / n[c]) : 1))),
    ]);
  }
  return points;
}

/** The stored summaries with their error bars, and between them what the replicates give. */
export function convergencePlot(results: TargetResults): Figure | null {
  const { estimators, draws } = results;
  const { error } = errorMeasures(results);
  const vertices = estimators.flatMap(({ label: estimator, milestones }, k): Vertex[] => {
    const last = milestones.at(-1)?.[`mean_${error}`] ?? Number.NaN;
    const running = draws ? runningError(draws, draws.estimates[k], error === "rrmse") : [];
    return [
      ...running.map(([x, y]) => ({ estimator, x, y: y / last - 1 })),
      ...milestones.map((row) => {
        const [y, mcse] = [row[`mean_${error}`] ?? Number.NaN, row[`mean_${error}_mcse`]];
        return { estimator, x: row.replications, y: y / last - 1, mcse: mcse === null ? null : mcse / last };
      }),
    ];
  });
  const counts = new Set(vertices.filter(({ y }) => Number.isFinite(y)).map(({ x }) => x));
  if (counts.size < 2) return null;
  const replications = { title: "Replications", range: padded(counts, true), isLog: true };
  const y = { title: "Difference from the final value", isPercent: true };
  return {
    id: "replications",
    title: `Mean ${QUANTITIES[error].title} against the number of replications`,
    subtitle: subtitleOf(results),
    caption: `The mean over ${cellsName(results)} as it stood after each number of replications, relative to its final value. Bars reach two Monte Carlo standard errors either side. A line that still drifts calls for more replications.`,
    spec: linePlot({
      vertices,
      x: (pixels) => position("x", replications, pixels),
      y,
      hasOwnPanels: estimators.length > 1,
    }),
  };
}
