import type { ColumnBuilder } from "./column-builder.ts";

/** A typed cell as a CSV file would spell it. */
export function spell(value: unknown): string {
  if (value === null || value === undefined) return "";
  if (typeof value === "string") return value.trim();
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  if (typeof value === "number" || typeof value === "bigint") return String(value);
  if (value instanceof Date)
    return Number.isNaN(value.getTime()) ? "" : value.toISOString().replace("T00:00:00.000Z", "");
  return JSON.stringify(value, (_key, inner: unknown) => (typeof inner === "bigint" ? String(inner) : inner));
}

/** Adds a cell whose type is known: a string stays text, whatever it spells. */
export function pushValue(column: ColumnBuilder, value: unknown): void {
  if (typeof value === "number") column.pushNumber(value);
  else if (typeof value === "bigint" && Number.isSafeInteger(Number(value))) column.pushNumber(Number(value));
  else column.pushText(spell(value));
}
