import { Option } from "commander";
import { csvLine } from "./csv-line.ts";
import { textTable } from "./text-table.ts";

export type Format = "table" | "csv" | "json";
export type Row = Readonly<Record<string, unknown>>;

export function formatOption(): Option {
  return new Option("--format <format>", "how to print rows").choices(["table", "csv", "json"]).default("table");
}

/** Rows as text. Give `columns` to fix their order, or to have a header above no rows. */
export function formatRows(rows: readonly Row[], format: Format, columns = Object.keys(rows[0] ?? {})): string {
  if (format === "table") return textTable(rows, columns);
  if (format === "csv") return [columns, ...rows.map((row) => columns.map((name) => row[name]))].map(csvLine).join("");
  return rows.length === 0 ? "[]\n" : `[\n${rows.map((row) => `  ${JSON.stringify(row)}`).join(",\n")}\n]\n`;
}

export function printRows(rows: readonly Row[], format: Format, columns?: string[]): void {
  process.stdout.write(formatRows(rows, format, columns));
}
