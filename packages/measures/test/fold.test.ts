import fc from "fast-check";
import { expect, test } from "vitest";
import { expectClose } from "../../../test/support/close.ts";
import { Fold } from "../src/fold.ts";
import { MESSAGE_LENGTH, MESSAGE_LIMIT, OTHER_MESSAGES } from "../src/outcome-tally.ts";
import { selectQuantiles } from "../src/select-quantiles.ts";
import { chunksOf, dispersionOf, foldOf, layoutOf, randomRows, resultsOf } from "./support.ts";

const TWO = ["mse", "mse"];

function expectSameResults(actual, expected) {
  expected.forEach(({ series, summary }, k) => {
    for (const [name, values] of Object.entries(series)) expectClose(actual[k].series[name], values, 1e-12, 1e-15);
    expectClose(Object.values(actual[k].summary), Object.values(summary), 1e-12, 1e-15);
  });
}

test("any chunk size gives the same measures and standard errors to 1e-12", () => {
  const study = fc.record({
    seed: fc.nat(),
    chunkSize: fc.integer({ min: 1, max: 120 }),
    areas: fc.integer({ min: 1, max: 4 }),
    fixedTruth: fc.boolean(),
    gaps: fc.constantFrom(0, 0.02, 0.5),
  });
  const holds = (options) => {
    const layout = layoutOf({ reports: TWO, ...options });
    const rows = randomRows(options.seed, 300, { cells: options.areas, ...options });
    expectSameResults(resultsOf(layout, rows, options.chunkSize), resultsOf(layout, rows));
    expect(dispersionOf(layout, rows, 1, options.chunkSize)).toEqual(dispersionOf(layout, rows, 1));
  };
  fc.assert(fc.property(study, holds), { seed: 1, numRuns: 25 });
});

test("a huge bias beside a small spread, or an outlier that opens a chunk, costs no digits", () => {
  const rows = randomRows(3, 500, { cells: 2 });
  for (const { estimators } of rows) estimators[1].estimate[0] += 1e8;
  rows[250].estimators[1].estimate[1] = 1e6;
  const layout = layoutOf({ areas: 2, reports: TWO });
  const [whole, cut] = [500, 250].map((chunkSize) => resultsOf(layout, rows, chunkSize)[1].series);
  expectClose(whole.emp_se[0], resultsOf(layout, randomRows(3, 500, { cells: 2 }))[1].series.emp_se[0], 1e-8);
  for (const name of ["emp_se", "rmse", "rrmse_mcse", "rel_mse"]) expectClose(cut[name][1], whole[name][1], 1e-12);
});

test("a fold that is stored and resumed ends with the same bytes", () => {
  const layout = layoutOf({ areas: 3, reports: TWO, fixedTruth: false });
  const rows = randomRows(4, 90, { cells: 3, fixedTruth: false, gaps: 0.1 });
  let fold = Fold.empty(layout);
  for (const { moments } of chunksOf(layout, rows, 20)) {
    fold = Fold.decode(layout, fold.encode());
    fold.merge(moments);
  }
  expect(fold.completed).toBe(90);
  expect(fold.encode()).toEqual(foldOf(layout, rows, 20).encode());
});

test("a chunk out of turn, cut short or of another study is refused, and changes nothing", () => {
  const layout = layoutOf({ reports: TWO });
  const [first, second, third] = chunksOf(layout, randomRows(5, 6), 2).map(({ moments }) => moments);
  const fold = Fold.decode(layout, first);
  const before = fold.encode();
  expect(() => fold.merge(first)).toThrow("repeats replications");
  expect(() => fold.merge(third)).toThrow("leaves a gap");
  expect(() => fold.merge(second.subarray(0, -1))).toThrow("damaged");
  expect(() => Fold.decode({ ...layout, confidence: 0.9 }, first)).toThrow("other targets or estimators");
  expect(fold.encode()).toEqual(before);
});

test("a chunk's moments take a few dozen bytes a series", () => {
  const layout = layoutOf({ areas: 50, periods: 10, reports: ["estimate", "estimate"] });
  const [, { moments }] = chunksOf(layout, randomRows(6, 50, { cells: 500 }), 25, false);
  expect(moments.length / 1000).toBeLessThan(70);
});

const failing = (message) => ({
  truth: 1,
  estimators: [{ estimate: NaN, mse: NaN, outcome: { status: "failed", message } }],
});

test("a 20 kB message holding a NUL is recorded as text that Postgres takes", () => {
  const [{ message, count }] = foldOf(layoutOf(), [failing(`bad\0byte\ud800${"x".repeat(20_000)}`)]).outcomes();
  expect([count, message.length, message.isWellFormed()]).toEqual([1, MESSAGE_LENGTH, true]);
  expect(message).toMatch(/^bad\uFFFDbyte\uFFFDx+…$/);
});

test("of endless different messages the earliest are kept and all are counted, under any chunk size", () => {
  const rows = Array.from({ length: 100 }, (_, r) => failing(`pivot ${r % 60}`));
  const outcomes = foldOf(layoutOf(), rows, 7).outcomes();
  expect(outcomes).toEqual(foldOf(layoutOf(), rows).outcomes());
  expect(outcomes).toHaveLength(MESSAGE_LIMIT + 1);
  expect(outcomes.at(-1)).toMatchObject({ message: OTHER_MESSAGES, count: 60, firstReplication: 21 });
});

test("selected quantiles equal those of the sorted values", () => {
  const probabilities = [0.005, 0.05, 0.095, 0.905, 0.95, 0.995];
  const holds = (values) => {
    const sorted = Float64Array.from(values).sort();
    const expected = probabilities.map((p) => {
      const position = p * (values.length - 1);
      const rank = Math.floor(position);
      return sorted[rank] + (position - rank) * (sorted[rank + 1] - sorted[rank]);
    });
    expectClose(selectQuantiles(Float64Array.from(values), values.length, probabilities), expected, 0);
  };
  const values = fc.array(fc.integer({ min: -30, max: 30 }), { minLength: 2, maxLength: 300, size: "max" });
  fc.assert(fc.property(values, holds), { seed: 1, numRuns: 200 });
});
