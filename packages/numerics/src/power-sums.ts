import { sharedWorkspace } from "./kernels/instance.ts";
import type { Vectors } from "./vectors.ts";

const workspace = sharedWorkspace();

/**
 * Z′WZ, Z′W²Z and Z′W³Z with w = numerator / (offset + shift), for many shifts, in WebAssembly SIMD. No other object may
 * `load` between this one's `load` and its last `update`.
 */
export class PowerSums {
  /** Both triangles, row-major. */
  readonly first: Float64Array;
  readonly second: Float64Array;
  readonly third: Float64Array;
  /** The rows, rounded up to an even number. */
  private readonly length: number;
  private readonly room: number;

  constructor(
    rows: number,
    private readonly columns: number,
  ) {
    this.first = new Float64Array(columns * columns);
    this.second = new Float64Array(columns * columns);
    this.third = new Float64Array(columns * columns);
    this.length = rows + (rows % 2);
    this.room = (3 + columns) * this.length + 3 * columns * columns;
  }

  load(numerator: Float64Array, offset: Float64Array, z: Vectors): void {
    const { length } = this;
    const { memory } = workspace(this.room);
    for (let j = 1; j <= 3 + z.length; j++) memory[j * length - 1] = j === 2 ? 1 : 0;
    memory.set(numerator);
    memory.set(offset, length);
    for (let j = 0; j < z.length; j++) memory.set(z[j], (3 + j) * length);
  }

  update(shift: number): void {
    const { length, columns, first, second, third } = this;
    const { kernels, memory } = workspace(this.room);
    kernels.powerSums(8 * length, columns, shift);
    for (let i = 0, at = (3 + columns) * length; i < columns; i++) {
      for (let j = 0; j <= i; j++, at += 3) {
        first[i * columns + j] = first[j * columns + i] = memory[at];
        second[i * columns + j] = second[j * columns + i] = memory[at + 1];
        third[i * columns + j] = third[j * columns + i] = memory[at + 2];
      }
    }
  }
}
