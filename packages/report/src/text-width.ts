/** Widths in ems of DejaVu Sans, the widest of the usual sans-serif fonts, by class of character. */
const WIDTHS: readonly (readonly [RegExp, number])[] = [
  [/[ijlI.,:;'|!/ ]/, 0.32],
  [/[frt()[\]-]/, 0.4],
  [/[mwMW%@…]/, 0.97],
  [/[A-Z&]/, 0.71],
  [/[<>=+−±]/, 0.84],
  [/[\u2e80-\u{10ffff}]/u, 1.1],
];

/** A generous guess in pixels. With no font to measure, the same text takes the same room on every machine. */
export function textWidth(text: string, fontSize: number, isBold = false): number {
  let ems = 0;
  for (const character of text) ems += WIDTHS.find(([pattern]) => pattern.test(character))?.[1] ?? 0.63;
  return ems * fontSize * (isBold ? 1.12 : 1);
}
