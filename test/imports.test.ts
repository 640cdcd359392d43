import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";

test.each([
  ["designs", 'import { a } from "@surveysim/populations/table";', ""],
  ["designs", 'import type { A } from "@surveysim/estimators/cells";', "designs may not depend on estimators"],
  ["store", 'await import("@surveysim/estimators/registry");', "store may not depend on estimators"],
  ["measures", 'import { readFileSync } from "node:fs";', "measures does no I/O"],
  ["numerics", 'export { a } from "../../cli/src/main.ts";', "reaches outside"],
])("the import check judges %s with %s", (name, line, fault) => {
  const root = mkdtempSync(join(tmpdir(), "surveysim-imports-"));
  mkdirSync(join(root, "services"));
  mkdirSync(join(root, "packages", name, "src"), { recursive: true });
  writeFileSync(join(root, "packages", name, "src", "a.ts"), line);
  const { status, stderr } = spawnSync(process.execPath, ["scripts/check-imports.mjs", root], { encoding: "utf8" });
  rmSync(root, { recursive: true });
  expect(status).toBe(fault ? 1 : 0);
  expect(stderr).toContain(fault);
});
