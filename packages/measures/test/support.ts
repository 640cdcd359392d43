import { ChunkAccumulator } from "../src/chunk-accumulator.ts";
import { Fold } from "../src/fold.ts";

const names = (count) => Array.from({ length: count }, (_, k) => String(k + 1));

/** A layout with one target, which every estimator estimates. The first estimator is the baseline. */
export function layoutOf({ areas = 1, periods = 0, fixedTruth = true, reports = ["mse"] } = {}) {
  return {
    targets: [{ label: "y", areas: names(areas), periods: periods > 0 ? names(periods) : null, fixedTruth }],
    estimators: reports.map((kind, k) => ({ label: `e${k}`, targets: [0], reports: kind })),
    baseline: 0,
    confidence: 0.95,
    nearEnough: 0.05,
  };
}

const array = (values) => Float64Array.from(typeof values === "number" ? [values] : (values ?? []));

/** A row is { truth, estimators: [{ estimate, mse, lower, upper, outcome }] }, with a number or an array for each. */
export function replicationOf(row, number) {
  return {
    number,
    truth: [array(row.truth)],
    estimators: row.estimators.map(({ estimate, mse, lower, upper, outcome }) => ({
      outcome: outcome ?? { status: "ok", message: "" },
      targets: [{ estimate: array(estimate), mse: array(mse), lower: array(lower), upper: array(upper) }],
    })),
  };
}

export function chunksOf(layout, rows, chunkSize = rows.length, keep = true) {
  const chunks = [];
  for (let start = 0; start < rows.length; start += chunkSize) {
    const part = rows.slice(start, start + chunkSize);
    const accumulator = new ChunkAccumulator(layout, start + 1, part.length, keep);
    part.forEach((row, k) => accumulator.add(replicationOf(row, start + k + 1)));
    chunks.push(accumulator.finish());
  }
  return chunks;
}

export function foldOf(layout, rows, chunkSize = rows.length, keep = true) {
  const fold = Fold.empty(layout);
  for (const { moments } of chunksOf(layout, rows, chunkSize, keep)) fold.merge(moments);
  return fold;
}

export const resultsOf = (layout, rows, chunkSize = rows.length, keep = true) => [
  ...foldOf(layout, rows, chunkSize, keep).results(),
];
