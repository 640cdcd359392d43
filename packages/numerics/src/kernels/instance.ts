import { BINARY } from "./binary.generated.ts";

/** The exports of assembly/kernels.ts, where their arguments are described. */
export interface Kernels {
  readonly memory: { readonly buffer: ArrayBuffer; grow(pages: number): number };
  addCrossProducts(
    x: number,
    weighted: number,
    weights: number,
    centre: number,
    sums: number,
    rows: number,
    stride: number,
  ): void;
  addIndexedCrossProducts(
    index: number,
    weights: number,
    scratch: number,
    sums: number,
    rows: number,
    width: number,
    stride: number,
  ): void;
  addWeightedRows(index: number, values: number, sums: number, rows: number, width: number, stride: number): void;
  multiplyRows(index: number, coefficients: number, out: number, rows: number, width: number, stride: number): void;
  powerSums(bytes: number, columns: number, shift: number): void;
}

/** Node's own type declarations leave WebAssembly out. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: Kernels };
};

const PAGE_BYTES = 65_536;
/** Rows handed to a kernel at a time: few enough to stay in the first-level cache. */
export const BLOCK = 64;

const compiled = new WebAssembly.Module(BINARY);

/** The kernels with a memory of their own. */
export function newKernels(): Kernels {
  return new WebAssembly.Instance(compiled).exports;
}

/** Grows the memory to hold at least `length` numbers. That detaches all earlier views of it. */
export function growMemory({ memory }: Kernels, length: number): Float64Array {
  memory.grow(Math.max(0, Math.ceil((8 * length - memory.buffer.byteLength) / PAGE_BYTES)));
  return new Float64Array(memory.buffer);
}

/** The kernels work on four columns at a time. */
export const strideOf = (columns: number): number => 4 * Math.ceil(columns / 4);

/** Writes both triangles of a symmetric matrix from the lower one that a kernel left at `sums`. */
export function readSymmetric(memory: Float64Array, sums: number, columns: number, out: Float64Array): void {
  const stride = strideOf(columns);
  for (let a = 0; a < columns; a++) {
    for (let b = 0; b <= a; b++) out[a * columns + b] = out[b * columns + a] = memory[sums + a * stride + b];
  }
}
