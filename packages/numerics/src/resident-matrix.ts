import { BLOCK, type Kernels, newWorkspace, readSymmetric, strideOf } from "./kernels/instance.ts";

/**
 * A large matrix that lives in WebAssembly memory, so that the SIMD kernels read it with no copy. Its products are over
 * the rows index[0], …, index[count − 1]. Fill `x` with finite numbers, and `index` with rows of it.
 */
export class ResidentMatrix {
  /** WebAssembly addresses 4 GB. */
  static readonly MOST_ENTRIES = 2 ** 27;

  /** rows × size, row-major. */
  readonly x: Float64Array;
  readonly index: Int32Array;
  private readonly kernels: Kernels;
  private readonly memory: Float64Array;
  private readonly stride: number;
  /** Places in `memory`: a value per indexed row, a row or a matrix of results, and two blocks of rows. */
  private readonly at: { readonly values: number; readonly result: number; readonly scratch: number };

  constructor(
    rows: number,
    private readonly size: number,
    capacity: number,
  ) {
    const stride = (this.stride = strideOf(size));
    const index = strideOf(rows * size) + 4;
    const values = index + strideOf(capacity);
    const result = values + strideOf(capacity);
    this.at = { values, result, scratch: result + stride * stride };
    ({ kernels: this.kernels, memory: this.memory } = newWorkspace(this.at.scratch + 2 * BLOCK * stride));
    this.x = this.memory.subarray(0, rows * size);
    this.index = new Int32Array(this.memory.buffer, 8 * index, capacity);
  }

  /** X′WX, with the bits of `crossProducts`. */
  crossProducts(weights: Float64Array, count: number, out: Float64Array): void {
    const { memory, index, size, stride } = this;
    const { values, result, scratch } = this.at;
    memory.fill(0, result, scratch).set(weights.subarray(0, count), values);
    for (let first = 0; first < count; first += BLOCK) {
      const rows = Math.min(BLOCK, count - first);
      const from = index.byteOffset + 4 * first;
      this.kernels.addIndexedCrossProducts(
        from,
        8 * (values + first),
        8 * scratch,
        8 * result,
        rows,
        8 * size,
        8 * stride,
      );
    }
    readSymmetric(memory, result, size, out);
  }

  /** X′v. */
  sums(v: Float64Array, count: number, out: Float64Array): void {
    const { memory, index, size, stride } = this;
    const { values, result } = this.at;
    memory.fill(0, result, result + stride).set(v.subarray(0, count), values);
    this.kernels.addWeightedRows(index.byteOffset, 8 * values, 8 * result, count, 8 * size, 8 * stride);
    out.set(memory.subarray(result, result + size));
  }

  /** Xb. */
  predict(coefficients: Float64Array, count: number, out: Float64Array): void {
    const { memory, index, size, stride } = this;
    const { values, result } = this.at;
    memory.fill(0, result, result + stride).set(coefficients.subarray(0, size), result);
    this.kernels.multiplyRows(index.byteOffset, 8 * result, 8 * values, count, 8 * size, 8 * stride);
    out.set(memory.subarray(values, values + count));
  }
}
