import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";
import { readTable } from "../src/read-table.ts";

export const folder = mkdtempSync(join(tmpdir(), "surveysim-tables-"));
afterAll(() => rmSync(folder, { recursive: true }));

/** Column name → values, with null for a missing one. */
export function valuesOf(table) {
  return Object.fromEntries(
    table.columns.map((column) => [
      column.name,
      column.kind === "number"
        ? Array.from(column.values, (value) => (Number.isNaN(value) ? null : value))
        : Array.from(column.codes, (code) => column.levels[code] ?? null),
    ]),
  );
}

/** Reads content from a file with no ending, as a worker does. */
export function readContent(content, options = {}) {
  const path = join(folder, "content");
  writeFileSync(path, content);
  return readTable(path, { name: "data.csv", ...options });
}
