import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "vitest";

/** Public data sets with answers from R. Their licences keep them out of this repository. */
const folder = process.env.SURVEYSIM_REFERENCE ?? "";

export const referencePath = (name) => join(folder, name);
export const referenceJson = (name) => JSON.parse(readFileSync(referencePath(name), "utf8"));

/** A suite that reads the reference data. Where they are absent it is skipped, and says so. */
export function describeWithReference(title, suite) {
  describe(`${title}`, () => {
    if (folder !== "") return suite();
    process.stderr.write(`Skipped "${title}": no reference data. Set SURVEYSIM_REFERENCE to their folder.\n`);
    test.skip("needs the reference data", () => {});
  });
}
