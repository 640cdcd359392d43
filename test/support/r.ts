import { spawnSync } from "node:child_process";
import { describe, test } from "vitest";

export function hasR(packages: string[] = []) {
  const script = `stopifnot(TRUE${packages.map((name) => `, nzchar(system.file(package = "${name}"))`).join("")})`;
  return spawnSync(process.env.SURVEYSIM_RSCRIPT || "Rscript", ["-e", script]).status === 0;
}

/** A suite that needs R. Without it the suite is skipped, and says so; under CI=true it fails. */
export function describeWithR(title, packages, suite) {
  describe(`${title}`, () => {
    if (hasR(packages)) return suite();
    const reason = `it needs ${["R", ...packages].join(" with ")}`;
    if (process.env.CI === "true") {
      return test("has what it needs", () => Promise.reject(new Error(`Cannot run: ${reason}.`)));
    }
    process.stderr.write(`Skipped "${title}": ${reason}.\n`);
    test.skip(`${reason}`, () => {});
  });
}
