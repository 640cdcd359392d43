// Postgres's binary form of a float8[] (array_send in arrayfuncs.c), all big-endian: the number of dimensions, a flag
// for nulls, the element type, the length, the lower bound; then each element as its size and its bytes.
export const ARRAY_HEADER = 20;
export const ELEMENT_BYTES = 12;
const FLOAT8 = 701;

/** Gives the position after the header. */
export function writeArrayHeader(view: DataView, at: number, length: number): number {
  [1, 0, FLOAT8, length, 1].forEach((field, i) => view.setInt32(at + 4 * i, field));
  return at + ARRAY_HEADER;
}

/** Writes the values from, …, to − 1. Whatever is not finite becomes NaN. */
export function writeElements(view: DataView, start: number, values: Float64Array, from: number, to: number): void {
  for (let i = from, at = start; i < to; i++, at += ELEMENT_BYTES) {
    const value = values[i];
    view.setInt32(at, 8);
    view.setFloat64(at + 4, Number.isFinite(value) ? value : Number.NaN);
  }
}

/** The values of a float8[] in binary form, which has no nulls. */
export function decodeFloatArray(bytes: Buffer): Float64Array {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const values = new Float64Array(Math.max(0, (bytes.length - ARRAY_HEADER) / ELEMENT_BYTES));
  for (let i = 0, at = ARRAY_HEADER + 4; i < values.length; i++, at += ELEMENT_BYTES) values[i] = view.getFloat64(at);
  return values;
}
