import { expect, test } from "vitest";
import { normalCdf } from "../src/quantiles.ts";
import { Stream } from "../src/stream.ts";

const draws = (key, count = 8) => {
  const stream = new Stream(key);
  return Array.from({ length: count }, () => stream.uniform());
};

/** Pearson's statistic, in standard deviations from its mean. */
function standardisedChiSquare(counts, probabilities) {
  const total = counts.reduce((a, b) => a + b);
  const statistic = counts.reduce(
    (sum, n, i) => sum + (n - total * probabilities[i]) ** 2 / (total * probabilities[i]),
    0,
  );
  return (statistic - (counts.length - 1)) / Math.sqrt(2 * (counts.length - 1));
}

test("a stream depends on its key, but not on the order of the key's entries", () => {
  expect(draws({ a: 1, b: [2] })).toEqual(draws({ b: [2], a: 1 }));
  expect(draws({ a: 1, b: [2] })).not.toEqual(draws({ a: 1, b: [3] }));
});

test("normals follow their distribution into both tails", () => {
  const edges = Array.from({ length: 85 }, (_, i) => -4.2 + i / 10);
  const counts = Array.from({ length: edges.length + 1 }, () => 0);
  const stream = new Stream("normal");
  for (let i = 0; i < 5e6; i++) counts[Math.min(edges.length, Math.max(0, Math.floor((stream.normal() + 4.3) * 10)))]++;
  const cumulative = [0, ...edges.map(normalCdf), 1];
  const probabilities = counts.map((_, i) => cumulative[i + 1] - cumulative[i]);
  expect(Math.abs(standardisedChiSquare(counts, probabilities))).toBeLessThan(4);
});

test("whole numbers are uniform even where the bound does not divide 2³¹", () => {
  const stream = new Stream("below");
  const counts = [0, 0, 0];
  for (let i = 0; i < 3e5; i++) counts[Math.floor(stream.below(3 * 2 ** 29) / 2 ** 29)]++;
  expect(standardisedChiSquare(counts, [1 / 3, 1 / 3, 1 / 3])).toBeLessThan(6);
});

test("the first draws of consecutive replications are independent", () => {
  const counts = Array.from({ length: 100 }, () => 0);
  for (let pair = 0; pair < 10_000; pair++) {
    const [a, b] = [2 * pair, 2 * pair + 1].map((replication) => Math.floor(10 * draws([1, replication], 1)[0]));
    counts[10 * a + b]++;
  }
  expect(Math.abs(standardisedChiSquare(counts, Array(100).fill(0.01)))).toBeLessThan(4);
});
