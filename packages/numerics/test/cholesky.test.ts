import fc from "fast-check";
import { determinant, inverse, Matrix } from "ml-matrix";
import { expect, test } from "vitest";
import { expectClose } from "../../../test/support/close.ts";
import { cholesky, choleskyInverse, choleskyLogDeterminant, choleskySolve } from "../src/cholesky.ts";
import { Stream } from "../src/stream.ts";

test("solution, inverse and determinant equal those of a dense library", () => {
  const property = fc.property(fc.integer({ min: 1, max: 9 }), fc.nat(), (n, seed) => {
    const stream = new Stream(seed);
    const x = Matrix.rand(n + 5, n, { random: () => stream.normal() });
    const a = x.transpose().mmul(x);
    const factor = Float64Array.from(a.to1DArray());
    expect(cholesky(factor, n)).toBe(-1);
    const b = Float64Array.from(x.getRow(0));
    const inverted = new Float64Array(n * n);
    choleskySolve(factor, n, b);
    choleskyInverse(factor, n, inverted);
    expectClose(b, inverse(a).mmul(x.getRowVector(0).transpose()).to1DArray(), 1e-10, 1e-12);
    expectClose(inverted, inverse(a).to1DArray(), 1e-10, 1e-12);
    expectClose(choleskyLogDeterminant(factor, n), Math.log(determinant(a)), 1e-10, 1e-12);
  });
  fc.assert(property, { seed: 1 });
});

test("the first dependent row is named, at any scale", () => {
  for (const scale of [1e-12, 1, 1e18]) {
    const gram = Float64Array.of(2, 1, 3, 1, 2, 3, 3, 3, 6).map((value) => value * scale);
    expect(cholesky(gram, 3)).toBe(2);
  }
});
