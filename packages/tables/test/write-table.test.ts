import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { readTable } from "../src/read-table.ts";
import { writeRows, writeTable } from "../src/write-table.ts";
import { folder, valuesOf } from "./support.ts";

const HOSTILE = ["=1+1", "<script>alert(1)</script>", "\\input{x} & 5% $_#", "@SUM(A1)", "x;=1+1"];

async function written(name, rows) {
  await writeRows(join(folder, name), rows);
  return readFileSync(join(folder, name));
}
const hostile = (name) =>
  written(
    name,
    HOSTILE.map((area) => ({ area, bias: -0.5 })),
  );

test.each(["csv", "csv.gz", "tsv", "parquet", "xlsx"])("%s holds every bit, code and gap", async (ending) => {
  const columns = { area: ["01001", 'Zürich, "Stadt"', null], estimate: [0.1 + 0.2, null, -1e-300], n: [1, 2, 3] };
  const rows = columns.n.map((n, row) => ({ area: columns.area[row], estimate: columns.estimate[row] ?? NaN, n }));
  await written(`table.${ending}`, rows);
  expect(valuesOf(await readTable(join(folder, `table.${ending}`)))).toEqual(columns);
});

test("Parquet keeps its order across row groups", async () => {
  const path = join(folder, "long.parquet");
  const columns = Array.from({ length: 50 }, (_, index) => ({ name: `c${index}`, kind: "integer" }));
  const rows = Array.from({ length: 21_000 }, (_, row) => columns.map(() => row));
  expect(await writeTable(path, { columns, batches: [rows.slice(0, 7), rows.slice(7)] })).toBe(rows.length);
  expect(valuesOf(await readTable(path)).c49).toEqual(rows.map((row) => row[0]));
});

test("text that looks like a formula stays text in CSV, and numbers stay numbers", async () => {
  const lines = String(await hostile("hostile.csv")).split("\n");
  expect([lines[1], lines[4], lines[5]]).toEqual(["'=1+1,-0.5", "'@SUM(A1),-0.5", '"x;=1+1",-0.5']);
});

test("an xlsx file holds no formula and no markup of the user's", async () => {
  const sheet = strFromU8(unzipSync(await hostile("hostile.xlsx"))["xl/worksheets/sheet1.xml"]);
  expect(sheet).not.toMatch(/<f[ >]|<script/);
  expect(valuesOf(await readTable(join(folder, "hostile.xlsx"))).area).toEqual(HOSTILE);
});

test("LaTeX and Markdown escape what they would interpret", async () => {
  const latex = String(await hostile("hostile.tex"));
  expect(latex).toContain("\\textless{}script\\textgreater{}alert(1)");
  expect(latex).toContain("\\textbackslash{}input\\{x\\} \\& 5\\% \\$\\_\\# & $-$0.5000 \\\\\n");
  expect(String(await hostile("hostile.md"))).toContain("| \\<script\\>alert(1)\\</script\\> | -0.5000 |");
});

test.each(["csv", "csv.gz", "parquet", "xlsx"])("a failure midway leaves the old %s file alone", async (ending) => {
  const path = join(folder, `kept.${ending}`);
  writeFileSync(path, "old");
  function* batches() {
    yield [[1]];
    throw new Error("the connection broke");
  }
  const writing = writeTable(path, { columns: [{ name: "a", kind: "number" }], batches: batches() });
  await expect(writing).rejects.toThrow("the connection broke");
  expect(readFileSync(path, "utf8")).toBe("old");
  expect(readdirSync(folder).filter((name) => name.endsWith(".partial"))).toEqual([]);
});

test("an unknown ending or a missing folder is bad input", async () => {
  await expect(written("table.doc", [{ a: 1 }])).rejects.toThrow(/names no format/);
  await expect(written("none/table.csv", [{ a: 1 }])).rejects.toThrow(/folder does not exist/);
});
