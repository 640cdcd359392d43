import { cellText } from "./cell-text.ts";

/** One record of RFC 4180. Text that a spreadsheet would take for a formula gets a leading apostrophe. */
export function csvLine(values: readonly unknown[]): string {
  const fields = values.map((value) => {
    const isFormula = typeof value === "string" && /^\s*[=+\-@]/.test(value) && !Number.isFinite(Number(value));
    const text = `${isFormula ? "'" : ""}${cellText(value)}`;
    return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  });
  return `${fields.join(",")}\n`;
}
