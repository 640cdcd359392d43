import { describe, expect, test } from "vitest";
import { expectClose } from "../../../test/support/close.ts";
import {
  answers,
  estimatesOf,
  expectAnswer,
  fitSample,
  msesOf,
  population,
  sampleOf,
  valuesOf,
} from "./unit-fixture.ts";

const covariates = ["x", "kind"];
const ratio = { y: undefined, targets: { ratio: { ratio: ["y", "x"] } } };

describe.each(["stratified", "clustered"])("on a %s sample, as in R's survey", (name) => {
  const expected = answers[name];

  test("Horvitz-Thompson totals, Hájek means, ratios and the national mean", async () => {
    expectAnswer(await fitSample(name, "horvitz-thompson", { total: true }), expected.direct.total);
    expectAnswer(await fitSample(name, "hajek"), expected.direct.mean);
    expectAnswer(await fitSample(name, "hajek", ratio), expected.direct.ratio);
    const { rows } = await fitSample(name, "national-mean");
    expectAnswer({ rows: [rows[7]] }, expected.direct.national);
  });

  test("calibrated weights, and the areas' estimates under them", async () => {
    const totals = await fitSample(name, "calibration", { covariates, total: true });
    expectAnswer(totals, expected.calibrated.total);
    expectClose(totals.models[0].details.weights, expected.calibrated.weights, 1e-10);
    expectAnswer(await fitSample(name, "calibration", { covariates }), expected.calibrated.mean);
    expectAnswer(await fitSample(name, "calibration", { covariates, ...ratio }), expected.calibrated.ratio);
  });

  test.each(["greg", "calibration"])("%s of a single area is the calibration estimator", async (type) => {
    expectAnswer(await fitSample(name, type, { covariates, area: undefined }), expected.calibrated.national);
  });

  test.each([
    ["national", { covariates }],
    ["hajek", { covariates, form: "hajek" }],
    ["grouped", { covariates, groups: "region" }],
    ["separate", { covariates: ["x"], coefficients: "separate" }],
    ["residual", { covariates, mse: "residual" }],
  ])("GREG totals and variances: %s", async (variant, options) => {
    expectAnswer(await fitSample(name, "greg", { options, total: true }), expected[variant], 1e-9);
  });

  test("GREG's coefficients", async () => {
    const { models } = await fitSample(name, "greg", { covariates });
    expectClose(valuesOf(models[0].coefficients), expected.beta, 1e-10);
  });
});

test("GREG gives a covariate its true mean, with no variance", async () => {
  const result = await fitSample("stratified", "greg", { covariates, y: "x" });
  const inArea = population.filter((unit) => unit.area === 3);
  expectClose(result.rows[2].estimate, inArea.reduce((sum, unit) => sum + unit.x, 0) / inArea.length, 1e-12);
  expect(result.rows[2].mse).toBeLessThan(1e-20);
});

test("a GREG ratio without covariates is the direct ratio in the Hájek form", async () => {
  const result = await fitSample("stratified", "greg", { ...ratio, options: { form: "hajek" } });
  expectAnswer(result, answers.stratified.direct.ratio);
});

test("covariates far from zero cost no digits", async () => {
  const shift = (units) => units.map((unit) => ({ ...unit, x: unit.x + 1e7 }));
  const request = { covariates, total: true, data: shift(sampleOf("stratified")), population: shift(population) };
  expectAnswer(await fitSample("stratified", "greg", request), answers.stratified.national, 1e-7);
});

test("an unsampled area has no direct estimate, and GREG predicts it without a variance", async () => {
  for (const type of ["horvitz-thompson", "hajek", "calibration"]) {
    expect((await fitSample("simple", type)).rows[9]).toMatchObject({ area: "10", estimate: null, mse: null });
  }
  expect((await fitSample("simple", "greg", { covariates })).rows[9]).toMatchObject({
    estimate: expect.any(Number),
    mse: null,
  });
});

test("an area inside one sampled unit or cluster has a mean but no variance", async () => {
  const data = sampleOf("clustered");
  const { block } = data.find((unit) => unit.area === 4);
  const result = await fitSample("clustered", "hajek", {
    data: data.filter((unit) => unit.area !== 4 || unit.block === block),
  });
  expect(result.rows[3]).toMatchObject({ estimate: expect.any(Number), mse: null });
});

test.each(["horvitz-thompson", "hajek", "greg"])("%s names a stratum with one sampled unit", async (type) => {
  const data = sampleOf("stratified");
  const result = await fitSample("stratified", type, { data: data.slice(0, 121) });
  expect(result.outcome.message).toMatch(/Stratum "c" has one sampled unit/);
  expect(estimatesOf(result)).not.toContain(null);
  expect(msesOf(result)[data[120].area - 1]).toBeNull();
});

test("separate regressions leave out the areas that cannot carry one, and say so", async () => {
  const result = await fitSample("simple", "greg", { covariates: ["x"], options: { coefficients: "separate" } });
  expect(result.outcome.message).toMatch(/Some areas have no estimate/);
  expect(result.rows[9].estimate).toBeNull();
  expect(result.rows[3].estimate).not.toBeNull();
});

test.each([
  [
    "hajek",
    { population: population.filter((unit) => unit.area !== 2) },
    /The area "2" is in data, row \d+, but not in/,
  ],
  ["horvitz-thompson", { population: undefined }, /needs each area's number of units/],
  ["greg", { covariates, population: undefined }, /needs the covariates' population means/],
  ["greg", { options: { groups: "kind" } }, /groups: The area "1" lies in both/],
  ["greg", { options: { coefficients: "grouped" } }, /groups: Grouped coefficients/],
  ["greg", { covariates: ["region", "factor(area)"] }, /is collinear with/],
  ["greg", { covariates, data: sampleOf("stratified").filter((unit) => unit.kind !== "q") }, /has the category "q"/],
])("%s refuses bad input (%#)", async (type, request, message) => {
  await expect(fitSample("stratified", type, request)).rejects.toThrow(message);
});

test.each(["stratified", "clustered"])("logistic GREG on a %s sample matches R's svyglm", async (name) => {
  const result = await fitSample(name, "logistic-greg", { covariates, y: "poor", total: true });
  expectAnswer(result, answers[name].logistic, 1e-9);
  expectClose(valuesOf(result.models[0].coefficients), answers[name].logisticBeta, 1e-9);
});

test("logistic GREG names perfect separation, and gives the limit", async () => {
  const data = sampleOf("stratified").map((unit) => ({ ...unit, poor: Number(unit.kind === "q") }));
  const result = await fitSample("stratified", "logistic-greg", { data, covariates, y: "poor", total: true });
  expect(result.outcome).toEqual({ status: "boundary", message: expect.stringMatching(/^Perfect separation/) });
  expectClose(result.rows[0].estimate, population.filter(({ area, kind }) => area === 1 && kind === "q").length, 1e-7);
});
