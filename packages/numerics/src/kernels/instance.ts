import { BINARY } from "./binary.generated.ts";

/** The exports of assembly/kernels.ts. */
interface Kernels {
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
}

/** Node's own type declarations leave WebAssembly out. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: Kernels };
};

const PAGE_BYTES = 65_536;

export const kernels: Kernels = new WebAssembly.Instance(new WebAssembly.Module(BINARY)).exports;

let view = new Float64Array(kernels.memory.buffer);

/** The kernels' memory, with room for at least `length` numbers. It is scratch: the next call may replace it. */
export function kernelMemory(length: number): Float64Array {
  if (view.length < length) {
    kernels.memory.grow(Math.ceil((8 * (length - view.length)) / PAGE_BYTES));
    view = new Float64Array(kernels.memory.buffer);
  }
  return view;
}
