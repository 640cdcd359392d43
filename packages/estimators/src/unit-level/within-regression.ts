import type { AreaMoments, ResponseMoments } from "./area-moments.ts";

/** The regression of y on x within areas, by a Cholesky factorisation that passes over dependent columns. */
export class WithinRegression {
  /** Lower triangular, with LL′ = the covariates' within matrix, and a zero column for each dependent covariate. */
  readonly factor: Float64Array;
  rank = 0;
  private readonly x: AreaMoments;
  private readonly solved: Float64Array;
  private serial = -1;

  constructor(x: AreaMoments) {
    this.x = x;
    this.factor = new Float64Array(x.size ** 2);
    this.solved = new Float64Array(x.size);
  }

  update(): this {
    const { factor } = this;
    const { size, within, serial } = this.x;
    if (serial === this.serial) return this;
    this.rank = 0;
    for (let i = 0; i < size; i++) {
      for (let j = 0; j <= i; j++) {
        let sum = within[i * size + j];
        for (let k = 0; k < j; k++) sum -= factor[i * size + k] * factor[j * size + k];
        if (j < i) factor[i * size + j] = factor[j * size + j] > 0 ? sum / factor[j * size + j] : 0;
        else factor[i * size + i] = sum > 1e-9 * within[i * size + i] ? Math.sqrt(sum) : 0;
      }
      if (factor[i * size + i] > 0) this.rank++;
    }
    this.serial = serial;
    return this;
  }

  residualSquares({ withinProducts, withinSquares }: ResponseMoments): number {
    const { factor, solved } = this;
    const { size } = this.x;
    let squares = withinSquares;
    for (let i = 0; i < size; i++) {
      let sum = withinProducts[i];
      for (let k = 0; k < i; k++) sum -= factor[i * size + k] * solved[k];
      solved[i] = factor[i * size + i] > 0 ? sum / factor[i * size + i] : 0;
      squares -= solved[i] * solved[i];
    }
    return Math.max(0, squares);
  }
}
