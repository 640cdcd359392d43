export interface DistinctRows {
  /** Each row's pattern. Patterns are numbered as they first appear. */
  readonly pattern: Int32Array;
  /** Each pattern's first row. */
  readonly example: Int32Array;
}

function hashRows(columns: readonly Float64Array[], rows: number): Int32Array {
  const hashes = new Int32Array(rows);
  for (const column of columns) {
    const words = new Int32Array(column.buffer, column.byteOffset, 2 * rows);
    for (let row = 0; row < rows; row++) {
      const mixed = Math.imul(hashes[row] ^ words[2 * row + 1], 0x9e3779b1) + words[2 * row];
      hashes[row] = Math.imul(mixed ^ (mixed >>> 16), 0x85ebca6b) ^ (mixed >>> 19);
    }
  }
  return hashes;
}

function areEqual(columns: readonly Float64Array[], a: number, b: number): boolean {
  for (const column of columns) if (column[a] !== column[b]) return false;
  return true;
}

/** Finds the rows that agree in all columns, which hold no NaN. O(rows · columns), by open addressing. */
export function distinctRows(columns: readonly Float64Array[], rows: number): DistinctRows {
  const hashes = hashRows(columns, rows);
  const bits = Math.max(1, Math.ceil(Math.log2(2 * rows)));
  const slots = new Int32Array(2 ** bits).fill(-1);
  const pattern = new Int32Array(rows);
  const example = new Int32Array(rows);
  let patterns = 0;
  for (let row = 0; row < rows; row++) {
    let slot = Math.imul(hashes[row], 0x9e3779b1) >>> (32 - bits);
    for (; slots[slot] >= 0; slot = (slot + 1) & (slots.length - 1)) {
      const other = example[slots[slot]];
      if (hashes[other] === hashes[row] && areEqual(columns, other, row)) break;
    }
    if (slots[slot] < 0) example[(slots[slot] = patterns++)] = row;
    pattern[row] = slots[slot];
  }
  return { pattern, example: example.slice(0, patterns) };
}
