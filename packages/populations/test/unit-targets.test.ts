import { expect, test } from "vitest";
import { expectClose } from "../../../test/support/close.ts";
import { unitCovariates } from "../src/covariates.ts";
import { populationFromTable } from "../src/units/from-table.ts";
import { smallTable } from "./small-table.ts";

const rows = [
  [10, 2, 1, "rent", null],
  [10, 10, 2, "own", 1],
  [10, 30, 3, "own", 1],
  [9, 5, 1, "rent", 1],
  [9, 20, 4, "other", 1],
];
const records = rows.map(([area, income, persons, home, gaps]) => ({ area, income, persons, home, gaps }));
const populationOf = (units = records) => populationFromTable(smallTable(units), { area: "area" });

// Area 9 comes first. The median income is 10, so the poverty line is 6.
test.each([
  [{ mean: "income" }, [12.5, 14]],
  [{ total: "income" }, [25, 42]],
  [{ mean: "home", equals: "own" }, [0, 2 / 3]],
  [{ total: "home", equals: ["own", "other"] }, [1, 2]],
  [{ ratio: ["income", "persons"] }, [5, 7]],
  [{ ratio: ["income", { column: "home", equals: "own" }] }, [null, 21]],
  [{ povertyRate: "income" }, [1 / 2, 1 / 3]],
  [{ povertyRate: "income", line: 5 }, [0, 1 / 3]],
  [{ povertyGap: "income" }, [1 / 12, 2 / 9]],
])("the truth of %j is %j", (specification, truth) => {
  expectClose(populationOf().target("t", specification).truth, truth, 1e-14);
});

test.each([
  [{ mean: "incme" }, /mean: units has no column "incme". Did you mean "income"/],
  [{ mean: "home" }, /must hold numbers, but units, row 1 has the text "rent"/],
  [{ mean: "home", equals: "Own" }, /never has the value "Own". Did you mean "own"/],
  [{ mean: "gaps" }, /1 missing value, the first in units, row 1/],
  [{ mean: "income", total: "income" }, /names mean and total/],
  [{ mean: "income", line: 3 }, /"line" does not apply to mean/],
])("the target %j is refused", (specification, message) => {
  expect(() => populationOf().target("t", specification)).toThrow(message);
});

test("text columns become dummies, with their shares as the areas' means", () => {
  const covariates = unitCovariates(populationOf(), ["persons", "home"]);
  expect(covariates.names).toEqual(["intercept", "persons", "home=own", "home=rent"]);
  expectClose(covariates.areaMeans(), [1, 2.5, 0, 0.5, 1, 2, 2 / 3, 1 / 3], 1e-14);
  expect(covariates.patterns).toBe(4);
});

test.each([
  [["persons", "twice"], /covariates: The covariate "twice" is collinear with "persons"/],
  [["constant"], /is constant in units/],
  [["persons", "gaps"], /covariates.1: Column "gaps" has 1 missing value/],
])("the covariates %j are refused", (list, message) => {
  const population = populationOf(records.map((unit) => ({ ...unit, twice: 0.1 + 2 * unit.persons, constant: 0.1 })));
  expect(() => unitCovariates(population, list)).toThrow(message);
});
