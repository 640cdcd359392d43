// Postgres's binary form of a float8[] (array_send in arrayfuncs.c), all big-endian: the number of dimensions, a flag
// for nulls, the element type, the length, the lower bound; then each element as its size and its bytes.
const HEADER = 20;
const ELEMENT = 12;
const FLOAT8 = 701;

/** A binary parameter of type float8[]. Whatever is not finite becomes NaN. */
export function encodeFloatArray(values: Float64Array): Buffer {
  const bytes = Buffer.allocUnsafe(HEADER + ELEMENT * values.length);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  [1, 0, FLOAT8, values.length, 1].forEach((field, i) => view.setInt32(4 * i, field));
  for (let i = 0, at = HEADER; i < values.length; i++, at += ELEMENT) {
    const value = values[i];
    view.setInt32(at, 8);
    view.setFloat64(at + 4, Number.isFinite(value) ? value : Number.NaN);
  }
  return bytes;
}

/** The values of a float8[] in binary form, which has no nulls. */
export function decodeFloatArray(bytes: Buffer): Float64Array {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const values = new Float64Array(Math.max(0, (bytes.length - HEADER) / ELEMENT));
  for (let i = 0, at = HEADER + 4; i < values.length; i++, at += ELEMENT) values[i] = view.getFloat64(at);
  return values;
}
