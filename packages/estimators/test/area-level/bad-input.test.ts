import { expect, test } from "vitest";
import { planOf } from "../../../../test/support/study.ts";
import { answers, fitOne, fitTwo } from "./support.ts";

const changed = (change) => ({ data: answers.data.map((row, d) => ({ ...row, ...change(row, d) })) });
const inThird = (values) => changed((_, d) => (d === 2 ? values : {}));
const refuses = async (work, message) => {
  const error = await work.then(
    () => "accepted",
    (thrown) => thrown,
  );
  expect(error.name).toBe("InputError");
  expect(error.message).toMatch(message);
};

test.each([
  ["a zero sampling variance", () => fitOne({}, inThird({ v1: 0 })), /column "v1" is 0 for area "3"/],
  ["a negative sampling variance", () => fitTwo({}, inThird({ v2: -1 })), /column "v2" is -1 for area "3"/],
  ["a missing sampling variance", () => fitOne({}, inThird({ v1: null })), /"v1" is missing for area "3"/],
  ["an impossible covariance", () => fitTwo({}, inThird({ v12: 9 })), /"v12" is 9 for area "3".*correlation of/],
  ["a missing covariate", () => fitTwo({}, inThird({ x2: null })), /^covariates.y2.0: Column "x2" has 1 missing/],
  [
    "too few areas",
    () => fitOne({}, { data: answers.data.slice(0, 2), covariates: ["x1"] }),
    /2 areas have a direct estimate of "y1".*at least 3/,
  ],
  [
    "too few areas for an adjusted likelihood",
    () => fitOne({ method: "adjusted-reml" }, { data: answers.data.slice(0, 4), covariates: ["x1"] }),
    /at least 5/,
  ],
  [
    "responses never observed together",
    () =>
      fitTwo(
        {},
        changed((_, d) => (d % 2 ? { y1: null } : { y2: null })),
      ),
    /No area has direct estimates of both "y1" and "y2"/,
  ],
  [
    "collinear covariates",
    () => fitOne({}, { ...changed(({ x1 }) => ({ x2: 2 * x1 })), covariates: ["x1", "x2"] }),
    /"x2" is collinear with "x1"/,
  ],
  [
    "a category with no direct estimate",
    () =>
      fitOne(
        {},
        changed(({ kind }) => (kind === "c" ? { y1: null } : {})),
      ),
    /"kind=c" is constant in the areas with a direct estimate of "y1"/,
  ],
  [
    "covariates for an unknown response",
    () => fitTwo({}, { covariates: { y1: [], y3: [] } }),
    /^covariates.y3: "y3" is not a response/,
  ],
  ["a response without covariates", () => fitTwo({}, { covariates: { y1: [] } }), /"y2" has no list/],
  [
    "errors in an unused covariate",
    () => fitTwo({ measurementError: { x9: "v1" } }),
    /^measurementError.x9: "x9" is not one of the covariates/,
  ],
  [
    "a negative error variance",
    () =>
      fitTwo(
        { measurementError: { x1: "e" } },
        changed((_, d) => ({ e: 2 - d })),
      ),
    /error variance in column "e" is -1 for area "4"/,
  ],
  [
    "an error covariance without variances",
    () => fitTwo({ measurementError: { "x1:x2": "v12" } }),
    /"x1" has a covariance but no variance/,
  ],
  ["true parameters of real data", () => fitOne({ method: "known" }), /^method: The population states no true value/],
  [
    "a control variate without a bootstrap",
    () => fitOne({ controlVariate: "g2" }),
    /^controlVariate: This needs a bootstrap/,
  ],
  [
    "code as an indicator",
    () => fitTwo({}, { targets: { r: { indicator: "process.exit(1)" } } }),
    /Unknown function "process.exit"/,
  ],
  [
    "a broken indicator",
    () => fitTwo({}, { targets: { r: { indicator: "y1 / (y1 + y2" } } }),
    /ends, where an operator or "\)"/,
  ],
])("%s is refused by name", (_, work, message) => refuses(work(), message));

test.each([[-0.75], [-0.5]])("correlations %f, 0.75 and 0.25 are refused before a study runs", (first) =>
  refuses(
    planOf("missing-direct", { set: { "population.effectCorrelation": [first, 0.75, 0.25], scenarios: { a: {} } } }),
    /population.effectCorrelation: .*no valid covariance matrix/,
  ),
);

test("a variance estimated at zero is a boundary outcome with synthetic estimates", async () => {
  const { outcome, rows, models } = await fitOne(
    {},
    changed(({ v1 }) => ({ v1: 100 * v1 })),
  );
  expect(outcome.status).toBe("boundary");
  expect(rows.map((row) => row.estimate)).toEqual(models[0].details.synthetic.y1);
  expect(rows.every((row) => row.mse > 0)).toBe(true);
});

test("direct estimates that lie exactly on the regression are fitted by every method", async () => {
  const exact = changed(({ x1 }) => ({ y1: 2 * x1, y2: 7 }));
  for (const method of ["reml", "ml", "fh", "prasad-rao"])
    expect((await fitOne({ method }, exact)).outcome.status).toBe("boundary");
  expect((await fitTwo({}, exact)).outcome.status).toBe("boundary");
});
