import fc from "fast-check";
import { expect, test } from "vitest";
import { expectClose } from "../../../test/support/close.ts";
import { gini, lorenz } from "../src/disparity.ts";

test("the Lorenz curve runs straight between the areas' cumulative shares", () => {
  expectClose(lorenz(Float64Array.of(1, 3), 4), [0, 0.125, 0.25, 0.625, 1], 0);
});

test("the Gini coefficient is half the relative mean difference, and twice the area above the curve", () => {
  const holds = (list) => {
    const values = Float64Array.from(list).sort();
    const sum = (terms) => terms.reduce((total, term) => total + term, 0);
    const differences = sum(list.flatMap((a) => list.map((b) => Math.abs(a - b))));
    expectClose(gini(values), differences / (2 * list.length * sum(list)), 1e-12, 1e-15);
    expectClose(gini(values), 1 - (2 * sum(lorenz(values, list.length)) - 1) / list.length, 1e-12, 1e-14);
  };
  fc.assert(fc.property(fc.array(fc.integer({ min: 1, max: 1000 }), { minLength: 1 }), holds), { seed: 1 });
});

test("values without a positive sum have neither", () => {
  expect([gini(Float64Array.of(-2, 1)), ...lorenz(Float64Array.of(0, 0), 1)]).toEqual([NaN, NaN, NaN]);
});
