import { expect, test } from "vitest";
import { expectClose } from "../../../test/support/close.ts";
import { chiSquared } from "../src/chi-squared.ts";
import { LogisticRegression } from "../src/logistic-regression.ts";
import { Stream } from "../src/stream.ts";
import { studentQuantiles } from "../src/student-quantiles.ts";

test.each([1, 2, 7, 500])("chi-squared draws on %i degrees of freedom have their mean and variance", (k) => {
  const stream = new Stream(["chi-squared", k]);
  const draws = 40_000;
  let [mean, variance] = [0, 0];
  for (let i = 0; i < draws; i++) {
    const value = chiSquared(stream, k);
    mean += value / draws;
    variance += (value - k) ** 2 / draws;
  }
  expectClose(mean, k, 0, 4 * Math.sqrt((2 * k) / draws));
  expectClose(variance, 2 * k, 0, 4 * Math.sqrt((8 * k * k + 48 * k) / draws));
});

test("t quantiles match R's qt", () => {
  const quantile = studentQuantiles(0.975);
  const freedoms = [1, 1.37, 4, 11, 333.3, Number.POSITIVE_INFINITY];
  expectClose(
    freedoms.map((freedom) => quantile(1 / freedom)),
    [12.7062047, 6.88507316, 2.77644511, 2.20098516, 1.96710699, 1.95996398],
    1e-6,
  );
});

function fitCounts(xs, trials, successes) {
  const regression = new LogisticRegression(2);
  const x = Float64Array.from(xs.flatMap((value) => [1, value]));
  const rows = { x, count: xs.length, trials: Float64Array.from(trials), successes: Float64Array.from(successes) };
  return { end: regression.fit(rows), beta: regression.beta };
}

test("a logit model of two groups gives their log-odds, however rare the outcome", () => {
  const { end, beta } = fitCounts([0, 1], [1e7, 10], [1, 8]);
  expect(end).toBe("converged");
  expectClose(beta, [-Math.log(1e7 - 1), Math.log(4 * (1e7 - 1))], 1e-10);
});

test("separation is told from a mere far-out row", () => {
  expect(fitCounts([-2, -1, 1, 2], [1, 1, 1, 1], [0, 0, 1, 1]).end).toBe("separated");
  expect(fitCounts([0, 1], [9, 9], [0, 0]).end).toBe("separated");
  expect(fitCounts([0, 1, 200], [10, 10, 1], [3, 6, 1]).end).toBe("converged");
  const partial = fitCounts([0, 1], [10, 10], [2, 10]);
  expect(partial.end).toBe("separated");
  expectClose(partial.beta[0], Math.log(2 / 8), 1e-6);
});
