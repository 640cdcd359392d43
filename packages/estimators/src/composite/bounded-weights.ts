import type { NormalEquations } from "./normal-equations.ts";

/** The least and the most that a final weight may be, as multiples of the design weight. */
export type Bounds = readonly [number, number];

const MOST_ITERATIONS = 60;
const MOST_HALVINGS = 40;
/** A total counts as met within this share of its scale. */
const TOLERANCE = 1e-12;
/** A cell at a bound keeps this share of its weight in the Hessian, so that a column of such cells can leave it. */
const RESIDUAL_CURVATURE = 1e-6;

/**
 * Truncated linear calibration (Deville and Särndal 1992, case 7): g = 1 + x′λ, cut to the bounds. Newton's method with
 * step halving minimises the convex dual, whose gradient is the gap between the weighted sums and the totals.
 */
export class BoundedWeights {
  private readonly linear: Float64Array;
  private readonly direction: Float64Array;
  private readonly weights: Float64Array;

  constructor(cells: number) {
    this.linear = new Float64Array(cells);
    this.direction = new Float64Array(cells);
    this.weights = new Float64Array(cells);
  }

  /**
   * `g` holds the linear solution, and `equations` its factorisation. Overwrites `g` and returns true, or leaves it and
   * returns false if no weights within the bounds were found to meet the totals.
   */
  solve(equations: NormalEquations, problem: Problem, [lower, upper]: Bounds, g: Float64Array): boolean {
    const { linear, direction, weights } = this;
    const { design, z, totals, scales, step, misses } = problem;
    const { matrix, sums } = equations;
    const cut = (value: number): number => Math.min(upper, Math.max(lower, value));
    linear.set(g);
    for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      for (let cell = 0; cell < g.length; cell++) weights[cell] = design[cell] * cut(linear[cell]);
      equations.assemble(weights, z);
      let isMet = true;
      for (let j = 0; j < step.length; j++) {
        step[j] = totals[j] - sums[j];
        isMet &&= problem.isLeftOut[j] === 1 || Math.abs(step[j]) <= TOLERANCE * scales[j];
      }
      if (isMet) {
        for (let cell = 0; cell < g.length; cell++) g[cell] = cut(linear[cell]);
        return true;
      }
      problem.gap.set(step);
      for (let cell = 0; cell < g.length; cell++) {
        weights[cell] = design[cell] * (cut(linear[cell]) === linear[cell] ? 1 : RESIDUAL_CURVATURE);
      }
      equations.assemble(weights, z);
      matrix.dropped.set(problem.isLeftOut);
      matrix.factor(true);
      matrix.solve(step, misses);
      equations.predict(step, z, direction);
      let descent = 0;
      for (let j = 0; j < step.length; j++) descent += step[j] * problem.gap[j];
      const length = this.stepLength(design, descent, cut);
      for (let cell = 0; cell < g.length; cell++) linear[cell] += length * (direction[cell] - 1);
    }
    return false;
  }

  /** Halves the step until the dual falls by a tenth of what its slope promises (Armijo's rule). */
  private stepLength(design: Float64Array, descent: number, cut: (value: number) => number): number {
    const { linear, direction } = this;
    let length = 1;
    for (let halvings = 0; halvings < MOST_HALVINGS; halvings++, length /= 2) {
      let aboveTangent = 0;
      for (let cell = 0; cell < design.length; cell++) {
        const moved = linear[cell] + length * (direction[cell] - 1);
        const rise = cut(moved) - cut(linear[cell]);
        aboveTangent += design[cell] * rise * (rise / 2 + moved - cut(moved));
      }
      if (aboveTangent <= 0.9 * length * descent) break;
    }
    return length;
  }
}

/** One calibration, with columns numbered as in its equations. */
export interface Problem {
  /** Design weights by pattern and move. */
  design: Float64Array;
  readonly z: Float64Array;
  readonly totals: Float64Array;
  /** A bound on the size of each total and of its weighted sum. */
  readonly scales: Float64Array;
  /** 1 for each column that depends on others in this sample. */
  readonly isLeftOut: Uint8Array;
  /** Workspace. */
  readonly step: Float64Array;
  readonly gap: Float64Array;
  readonly misses: Float64Array;
}
