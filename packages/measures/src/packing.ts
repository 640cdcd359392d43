import type { SheetPlan } from "./sheet.ts";

// A packed sheet is its rows in order: a byte for the row's form, then its values in the cells that are not empty,
// little-endian. Nothing is rounded.
const LIKE = 0;
const CONSTANT = 1;
const UINT8 = 2;
const UINT16 = 3;
const FLOAT64 = 4;

/** Where it holds, a full row of doubles is copied as it lies in memory. */
const IS_LITTLE_ENDIAN = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;

const bytesOf = (array: ArrayBufferView, start: number, length: number): Uint8Array =>
  new Uint8Array(array.buffer, array.byteOffset + start, length);

/** Lists the cells whose count is not zero, or all for a row of counts. Returns how many. */
function listCells(sheet: Float64Array, count: number | null, list: Int32Array): number {
  let size = 0;
  if (count === null) for (; size < list.length; size++) list[size] = size;
  else for (let c = 0; c < list.length; c++) if (sheet[count + c] !== 0) list[size++] = c;
  return size;
}

function formOf(sheet: Float64Array, row: number, like: number | null, list: Int32Array, size: number): number {
  let k = 0;
  if (like !== null) while (k < size && sheet[row + list[k]] === sheet[like + list[k]]) k++;
  if (k === size) return LIKE;
  const first = sheet[row + list[0]];
  for (k = 1; k < size && sheet[row + list[k]] === first; ) k++;
  if (k === size) return CONSTANT;
  let bits = 0;
  for (k = 0; k < size; k++) {
    const value = sheet[row + list[k]];
    if ((value & 0xffff) !== value) return FLOAT64;
    bits |= value;
  }
  return bits < 256 ? UINT8 : UINT16;
}

/** Where a sheet is packed before its size is known. Shared, since fresh memory costs more than the packing. */
let room = new DataView(new ArrayBuffer(0));

/** Packs and unpacks the sheets of one plan. */
export class SheetPacker {
  readonly #plan: SheetPlan;
  readonly #list: Int32Array;

  constructor(plan: SheetPlan) {
    this.#plan = plan;
    this.#list = new Int32Array(plan.cells);
  }

  pack(sheet: Float64Array): Uint8Array {
    const { hints, cells, length } = this.#plan;
    const list = this.#list;
    if (room.byteLength < hints.length + 8 * length) room = new DataView(new ArrayBuffer(hints.length + 8 * length));
    const view = room;
    let at = 0;
    let size = 0;
    for (let r = 0; r < hints.length; r++) {
      const { count, like } = hints[r];
      const row = r * cells;
      if (r === 0 || count !== hints[r - 1].count) size = listCells(sheet, count, list);
      const form = formOf(sheet, row, like, list, size);
      view.setUint8(at++, form);
      if (form === UINT8) for (let k = 0; k < size; k++) view.setUint8(at++, sheet[row + list[k]]);
      else if (form === UINT16) for (let k = 0; k < size; k++, at += 2) view.setUint16(at, sheet[row + list[k]], true);
      else if (form === FLOAT64 && size === cells && IS_LITTLE_ENDIAN) {
        bytesOf(view, at, 8 * cells).set(bytesOf(sheet, 8 * row, 8 * cells));
        at += 8 * cells;
      } else if (form !== LIKE) {
        const values = form === CONSTANT ? 1 : size;
        for (let k = 0; k < values; k++, at += 8) view.setFloat64(at, sheet[row + list[k]], true);
      }
    }
    return new Uint8Array(view.buffer.slice(0, at));
  }

  /** Overwrites `sheet`, and returns it. */
  unpack(bytes: Uint8Array, sheet: Float64Array): Float64Array {
    const { hints, cells } = this.#plan;
    const list = this.#list;
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    sheet.fill(0);
    let at = 0;
    let size = 0;
    for (let r = 0; r < hints.length; r++) {
      const { count, like } = hints[r];
      const row = r * cells;
      if (r === 0 || count !== hints[r - 1].count) size = listCells(sheet, count, list);
      const form = view.getUint8(at++);
      if (form === LIKE) {
        if (like === null) continue;
        if (size === cells) sheet.copyWithin(row, like, like + cells);
        else for (let k = 0; k < size; k++) sheet[row + list[k]] = sheet[like + list[k]];
      } else if (form === FLOAT64 && size === cells && IS_LITTLE_ENDIAN) {
        bytesOf(sheet, 8 * row, 8 * cells).set(bytesOf(bytes, at, 8 * cells));
        at += 8 * cells;
      } else if (form === CONSTANT) {
        const value = view.getFloat64(at, true);
        at += 8;
        for (let k = 0; k < size; k++) sheet[row + list[k]] = value;
      } else if (form === UINT8) for (let k = 0; k < size; k++) sheet[row + list[k]] = view.getUint8(at++);
      else if (form === UINT16) for (let k = 0; k < size; k++, at += 2) sheet[row + list[k]] = view.getUint16(at, true);
      else for (let k = 0; k < size; k++, at += 8) sheet[row + list[k]] = view.getFloat64(at, true);
    }
    return sheet;
  }
}
