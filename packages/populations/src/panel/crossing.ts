import type { Factor } from "../table.ts";

/** The combinations of several codes that occur, numbered in the order of the first code, then the second, and so on. */
export interface Crossing {
  readonly codes: Int32Array;
  /** The first row of each combination. */
  readonly examples: Int32Array;
}

/** Crosses columns of numbers that are equally long. */
export function cross(columns: readonly ArrayLike<number>[]): Crossing {
  const rows = columns[0].length;
  const codes = new Int32Array(rows);
  let examples: number[] = [];
  for (const column of columns) {
    const values = new Map<number, number>();
    const seen = new Map<number, number>();
    examples = [];
    for (let row = 0; row < rows; row++) {
      let value = values.get(column[row]);
      if (value === undefined) values.set(column[row], (value = values.size));
      const key = value * rows + codes[row];
      let code = seen.get(key);
      if (code === undefined) seen.set(key, (code = examples.push(row) - 1));
      codes[row] = code;
    }
  }
  examples.sort((a, b) => {
    for (const column of columns) if (column[a] !== column[b]) return column[a] - column[b];
    return 0;
  });
  const rank = new Int32Array(examples.length);
  examples.forEach((row, position) => (rank[codes[row]] = position));
  return { codes: codes.map((code) => rank[code]), examples: Int32Array.from(examples) };
}

/** A row whose level differs from that of the first row of its combination, or −1 if the factor splits none. */
export function firstSplit({ codes, examples }: Crossing, factor: Factor): number {
  return codes.findIndex((code, row) => factor.codes[row] !== factor.codes[examples[code]]);
}
