import { cellText } from "./cell-text.ts";

/** Control characters in users' text would move the cursor, so they are shown as escapes. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, "0")}`);
}

/** Six significant digits, but never fewer than the whole part has. */
function shortNumber(value: number): string {
  if (Number.isInteger(value)) return String(value);
  return Math.abs(value) >= 1e5 ? value.toFixed(0) : String(Number(value.toPrecision(6)));
}

/** Aligned columns under a header. Columns of numbers, also those written with % or ±, are aligned to the right. */
export function textTable(rows: readonly Readonly<Record<string, unknown>>[], columns: readonly string[]): string {
  if (rows.length === 0) return "(no rows)\n";
  const laidOut = columns.map((name) => {
    const cells = rows.map(({ [name]: value }) =>
      typeof value === "number" && Number.isFinite(value) ? shortNumber(value) : printable(cellText(value)),
    );
    const isNumeric = rows.every(
      ({ [name]: value }, i) => typeof value === "number" || /^$|^-?\d.*[%±]/.test(cells[i]),
    );
    const header = printable(name);
    const width = cells.reduce((most, cell) => Math.max(most, cell.length), header.length);
    return [header, "─".repeat(width), ...cells].map((cell) => (isNumeric ? cell.padStart(width) : cell.padEnd(width)));
  });
  return laidOut[0]
    .map(
      (_, line) =>
        `${laidOut
          .map((cells) => cells[line])
          .join("  ")
          .trimEnd()}\n`,
    )
    .join("");
}
