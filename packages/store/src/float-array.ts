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

/** Copies a chunk's array, whose series have `count` values each, into series that lie `stride` apart in `into`. */
export function decodeSeries(bytes: Buffer, count: number, into: Float64Array, offset: number, stride: number): void {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  for (let at = HEADER + 4, start = offset; at < bytes.length; start += stride) {
    for (let i = 0; i < count; i++, at += ELEMENT) into[start + i] = view.getFloat64(at);
  }
}
