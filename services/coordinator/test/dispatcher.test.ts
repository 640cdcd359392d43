import { describe, expect, test } from "vitest";
import { Dispatcher } from "../src/dispatcher.ts";
import { shellWord } from "../src/shell-word.ts";
import { isPrecise } from "../src/stopping.ts";

const worker = (changes = {}) => ({
  threads: 1,
  queue: "q",
  numericsVersion: "1",
  allowCode: false,
  studyId: null,
  ...changes,
});

function studyOf(id, { cost = 1000, saved = 0, chunks = [], ...changes } = {}) {
  return {
    study: { id, revision: 1, replications: 1e6, priority: 10, numericsVersion: "1", usesCode: false, ...changes },
    scenarios: [{ scenario: 0, chunkSize: 10, saved, finished: false, cost }],
    position: { studyId: id, scenario: 0, folded: saved },
    chunks,
  };
}

/** How many chunks each study gets in some rounds, where each round's chunks are done before the next. */
function shares(dispatcher, studies, rounds, workers = [worker()]) {
  const counts = studies.map(() => 0);
  for (let round = 0; round < rounds; round++) {
    for (const { studyId, queue } of dispatcher.plan(studies, workers)) if (queue === "q") counts[studyId]++;
  }
  return counts;
}

describe("the dispatcher", () => {
  test("shares computing time by priority", () => {
    const [low, high] = shares(new Dispatcher(), [studyOf(0), studyOf(1, { priority: 30 })], 200);
    expect(Math.abs(low - 100)).toBeLessThanOrEqual(1);
    expect(low + high).toBe(400);
  });

  test("shares time, not chunks, and goes by measured time over the plan", () => {
    const timed = { scenario: 0, first: 1, count: 10, state: "computed", seconds: 0.04, failures: 0 };
    const [quick] = shares(new Dispatcher(), [studyOf(0), studyOf(1, { chunks: [timed] })], 250);
    expect(Math.abs(quick - 400)).toBeLessThanOrEqual(2);
  });

  test("gives a newcomer its share at once, and no credit for the time before", () => {
    const dispatcher = new Dispatcher();
    const old = studyOf(0);
    shares(dispatcher, [old], 100);
    expect(shares(dispatcher, [old, studyOf(1)], 5)).toEqual([5, 5]);
  });

  test("keeps to priorities on the shared queue while one study also has a worker of its own", () => {
    const workers = [worker(), worker({ queue: "own", studyId: 0, threads: 8 })];
    const [low] = shares(new Dispatcher(), [studyOf(0), studyOf(1, { priority: 30 })], 200, workers);
    expect(Math.abs(low - 100)).toBeLessThanOrEqual(1);
  });

  test("cuts chunks at multiples of the size, and at the goal", () => {
    const plan = new Dispatcher().plan([studyOf(0, { saved: 14, replications: 33 })], [worker({ threads: 4 })]);
    expect(plan.map(({ first, count }) => [first, count])).toEqual([
      [15, 6],
      [21, 10],
      [31, 3],
    ]);
  });

  test("sends nothing to a worker with other numerics, or one that may not run the study's code", () => {
    const workers = [worker(), worker({ queue: "old", numericsVersion: "0", allowCode: true })];
    expect(new Dispatcher().plan([studyOf(0, { usesCode: true })], workers)).toEqual([]);
  });

  test("runs one chunk at a time of those that failed twice, across studies", () => {
    const suspect = { scenario: 0, first: 1, count: 10, state: "pending", failures: 2, age: 60, seconds: null };
    const retried = (studies) =>
      new Dispatcher().plan(studies, [worker({ threads: 4 })]).filter(({ first }) => first === 1);
    expect(retried([0, 1].map((id) => studyOf(id, { chunks: [suspect] })))).toHaveLength(1);
    const running = { ...suspect, state: "running", queue: "q" };
    expect(retried([studyOf(0, { chunks: [running] }), studyOf(1, { chunks: [suspect] })])).toEqual([]);
  });
});

test("precision is judged on the areas, and only where the measure is defined", () => {
  const layout = { targets: [{ areas: ["a"] }, { areas: null }] };
  const block = (target, value, mcse) => ({ target, summary: { mean_coverage: value, mean_coverage_mcse: mcse } });
  const precise = (...blocks) => isPrecise({ measure: "mean_coverage", mcse: 0.01 }, layout, blocks);
  expect(precise(block(0, 0.9, 0.01), block(0, null, null), block(1, 0.9, 0.5))).toBe(true);
  expect(precise(block(0, 0.9, 0.01), block(0, 0.9, 0.02))).toBe(false);
  expect(precise(block(0, 0.9, null))).toBe(false);
  expect(precise(block(0, null, null))).toBe(false);
});

test("a suggested command quotes a name for the shell", () => {
  expect(shellWord("design.size=200")).toBe("design.size=200");
  expect(shellWord("it's $(x)")).toBe("'it'\\''s $(x)'");
});
