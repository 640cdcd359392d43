import { expect } from "vitest";

/** Asserts |actual − expected| ≤ relative × |expected| + absolute, for numbers or arrays. NaN matches only NaN or null. */
export function expectClose(actual, expected, relative, absolute = 0) {
  const list = (value) => (typeof value === "number" || value === null ? [value] : Array.from(value));
  const [got, want] = [list(actual), list(expected)];
  expect(got.length, "number of values").toBe(want.length);
  expect(want.length, "number of values").toBeGreaterThan(0);
  want.forEach((value, i) => {
    const isAbsent = (x) => x === null || Number.isNaN(x);
    const close =
      isAbsent(value) || isAbsent(got[i])
        ? isAbsent(value) && isAbsent(got[i])
        : Math.abs(got[i] - value) <= relative * Math.abs(value) + absolute;
    if (!close) expect.fail(`value ${i} is ${got[i]}, not ${value} within ${relative} relative, ${absolute} absolute`);
  });
}
