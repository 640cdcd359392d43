import { cholesky, choleskySolve } from "./cholesky.ts";
import { dotAt } from "./small-matrices.ts";

const DEPTH = 5;

/** Anderson's (1965) acceleration of the iteration x ← x + step(x): a secant method over the latest few steps. */
export class Anderson {
  private readonly size: number;
  private readonly depth: number;
  /** Earlier steps and where they led, the latest first. */
  private readonly steps: Float64Array;
  private readonly ends: Float64Array;
  private readonly changes: Float64Array;
  private readonly products = new Float64Array(DEPTH * DEPTH);
  private readonly mix = new Float64Array(DEPTH);
  private held = 0;

  constructor(size: number) {
    this.size = size;
    this.depth = Math.min(size, DEPTH);
    this.steps = new Float64Array(this.depth * size);
    this.ends = new Float64Array(this.depth * size);
    this.changes = new Float64Array(this.depth * size);
  }

  reset(): void {
    this.held = 0;
  }

  /** Overwrites `x` with the next iterate. `scale` times a step makes its entries comparable. */
  advance(x: Float64Array, step: Float64Array, scale: Float64Array): void {
    const { size, steps, ends, changes, mix, depth } = this;
    for (let a = 0; a < this.held; a++) {
      mix[a] = 0;
      for (let j = 0; j < size; j++) {
        changes[a * size + j] = scale[j] * (step[j] - steps[a * size + j]);
        mix[a] += changes[a * size + j] * scale[j] * step[j];
      }
    }
    const used = this.solve();
    steps.copyWithin(size, 0);
    for (let j = 0; j < size; j++) {
      const end = x[j] + step[j];
      x[j] = end;
      for (let a = 0; a < used; a++) x[j] -= mix[a] * (end - ends[a * size + j]);
      for (let a = depth - 1; a > 0; a--) ends[a * size + j] = ends[(a - 1) * size + j];
      ends[j] = end;
      steps[j] = step[j];
    }
    this.held = Math.min(depth, used + 1);
  }

  /** Least squares on as many of the latest changes as are independent. */
  private solve(): number {
    const { size, changes, products } = this;
    for (let used = this.held; used > 0; used--) {
      for (let a = 0; a < used; a++) {
        for (let b = 0; b <= a; b++) products[a * used + b] = dotAt(changes, a * size, changes, b * size, size);
      }
      if (cholesky(products, used) >= 0) continue;
      choleskySolve(products, used, this.mix);
      return used;
    }
    return 0;
  }
}
