import fc from "fast-check";
import { expect, test } from "vitest";
import { expectClose } from "../../../test/support/close.ts";
import { Anderson } from "../src/anderson.ts";
import { inlineExp } from "../src/inline-exp.ts";
import { logFactorial } from "../src/log-factorial.ts";
import { medianOf } from "../src/select.ts";

test("inlineExp is Math.exp to the last few bits, and passes NaN on", () => {
  const points = Array.from({ length: 20_001 }, (_, k) => (k - 10_000) * 0.0175);
  expectClose(points.map(inlineExp), points.map(Math.exp), 3 * 2 ** -52);
  expect([inlineExp(0), inlineExp(Number.NaN)]).toEqual([1, Number.NaN]);
});

test("logFactorial is the sum of logarithms", () => {
  for (let n = 1, sum = 0; n < 300; sum += Math.log(++n)) expectClose(logFactorial(n), sum, 1e-14, 1e-13);
});

test("medianOf agrees with sorting, and leaves the middle values in place", () => {
  const property = fc.property(fc.array(fc.integer({ min: -5, max: 5 }), { minLength: 1, maxLength: 40 }), (list) => {
    const [values, n] = [Float64Array.from(list), list.length];
    const middle = (sorted) => [sorted[(n - 1) >> 1], sorted[n >> 1]];
    const [lower, upper] = middle(values.toSorted());
    expect([medianOf(values, n), ...middle(values)]).toEqual([(lower + upper) / 2, lower, upper]);
  });
  fc.assert(property, { seed: 1 });
});

test("Anderson's acceleration solves a linear iteration in as many steps as it has unknowns, plus one", () => {
  const [anderson, x] = [new Anderson(2), new Float64Array(2)];
  for (let k = 0; k < 3; k++) {
    const step = Float64Array.of(0.01 * (3 - x[0]) + 0.02 * (5 - x[1]), 0.3 * (5 - x[1]));
    anderson.advance(x, step, Float64Array.of(1, 1));
  }
  // The changes are nearly parallel, so the normal equations lose half of the digits. Plain steps would reach (0.3, 3.3).
  expectClose(x, [3, 5], 1e-6);
});
