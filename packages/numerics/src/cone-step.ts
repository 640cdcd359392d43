import { cholesky, choleskySolve } from "./cholesky.ts";
import { ConeProjection } from "./cone-projection.ts";
import type { Entry } from "./covariance-matrix.ts";
import { dot } from "./vectors.ts";

const MOST_ITERATIONS = 60;
const TOLERANCE = 1e-13;

function multiply(out: Float64Array, matrix: Float64Array, x: Float64Array): void {
  for (let a = 0; a < x.length; a++) {
    let total = 0;
    for (let b = 0; b < x.length; b++) total += matrix[a * x.length + b] * x[b];
    out[a] = total;
  }
}

/**
 * Newton's step for a covariance matrix: maximises s′δ − ½ δ′Mδ over the δ that keep θ + δ positive semidefinite.
 * θ lists the free `entries` of an n × n matrix, the diagonal first. Where the plain step leaves the cone, the
 * maximum is the fixed point of x = Π(x − γ∇f(x)), found by Newton's method on the forward-backward envelope
 * (Patrinos and Bemporad 2013). It then lies exactly on the boundary.
 */
export class ConeStep {
  /** θ + δ. */
  readonly next: Float64Array;
  /** δ′Mδ: for an information matrix M, the step's squared length in standard errors. */
  length = 0;
  onBoundary = false;

  private readonly projection: ConeProjection;
  private readonly vector: Record<"scale" | "start" | "score" | "x" | "base" | "step" | "a" | "b", Float64Array>;
  private readonly matrix: Record<"curvature" | "keep" | "lost" | "factor", Float64Array>;
  private readonly square: Float64Array;
  private gamma = 0;
  private residual = 0;

  constructor(
    private readonly n: number,
    private readonly entries: readonly Entry[],
  ) {
    const v = (): Float64Array => new Float64Array(entries.length);
    const m = (): Float64Array => new Float64Array(entries.length ** 2);
    this.next = v();
    this.projection = new ConeProjection(n, entries);
    this.vector = { scale: v(), start: v(), score: v(), x: v(), base: v(), step: v(), a: v(), b: v() };
    this.matrix = { curvature: m(), keep: m(), lost: m(), factor: m() };
    this.square = new Float64Array(n * n);
  }

  /** Returns false if M is not positive definite. */
  take(theta: Float64Array, score: Float64Array, curvature: Float64Array): boolean {
    const { n, entries, next, square } = this;
    const { step, a: product } = this.vector;
    const { factor } = this.matrix;
    const q = entries.length;
    factor.set(curvature);
    if (cholesky(factor, q) >= 0) return false;
    step.set(score);
    choleskySolve(factor, q, step);
    square.fill(0);
    for (let a = 0; a < q; a++) square[entries[a].column * n + entries[a].row] = next[a] = theta[a] + step[a];
    this.onBoundary = false;
    if (cholesky(square, n) >= 0) {
      this.standardise(theta, score, curvature);
      this.solve();
      for (let a = 0; a < q; a++) step[a] = (next[a] /= this.vector.scale[a]) - theta[a];
    }
    multiply(product, curvature, step);
    this.length = dot(product, step);
    return true;
  }

  /** Rescales rows and columns alike, which keeps the cone, so that each variance has unit curvature. */
  private standardise(theta: Float64Array, score: Float64Array, curvature: Float64Array): void {
    const { entries, vector, matrix } = this;
    const { scale } = vector;
    const q = entries.length;
    let trace = 0;
    for (let a = 0; a < q; a++) {
      const { row, column } = entries[a];
      scale[a] = row === column ? Math.sqrt(curvature[a * q + a]) : Math.sqrt(2 * scale[row] * scale[column]);
      vector.start[a] = theta[a] * scale[a];
      vector.score[a] = score[a] / scale[a];
      trace += curvature[a * q + a] / (scale[a] * scale[a]);
    }
    this.gamma = 0.9 / trace;
    for (let a = 0; a < q; a++) {
      for (let b = 0; b < q; b++) {
        matrix.curvature[a * q + b] = curvature[a * q + b] / (scale[a] * scale[b]);
        matrix.keep[a * q + b] = (a === b ? 1 : 0) - this.gamma * matrix.curvature[a * q + b];
      }
    }
  }

  /** The envelope at x. Leaves Π(x − γ∇f) in `next`, and its squared distance from x in `residual`. */
  private envelope(): number {
    const { start, score, x, a: work, b: gradient } = this.vector;
    let value = 0;
    for (let a = 0; a < x.length; a++) work[a] = x[a] - start[a];
    multiply(gradient, this.matrix.curvature, work);
    for (let a = 0; a < x.length; a++) {
      value += work[a] * (gradient[a] / 2 - score[a]);
      gradient[a] -= score[a];
      work[a] = x[a] - this.gamma * gradient[a];
    }
    this.onBoundary = this.projection.project(work, this.next);
    this.residual = 0;
    for (let a = 0; a < x.length; a++) {
      value += gradient[a] * (this.next[a] - x[a]);
      this.residual += (this.next[a] - x[a]) ** 2;
    }
    return value + this.residual / (2 * this.gamma);
  }

  /** Solves (B − BJB) step = B(Π − x), where B = I − γM. The matrix is written as γMB + B(I − J)B. */
  private direction(): void {
    const { x, step, a: work, b: column } = this.vector;
    const { curvature, keep, lost, factor } = this.matrix;
    const q = x.length;
    this.projection.lostDirections(lost);
    for (let b = 0; b < q; b++) {
      for (let a = 0; a < q; a++) column[a] = keep[b * q + a];
      multiply(work, lost, column);
      for (let a = 0; a < q; a++) work[a] += this.gamma * curvature[b * q + a];
      multiply(column, keep, work);
      for (let a = 0; a < q; a++) factor[b * q + a] = column[a];
    }
    for (let a = 0; a < q; a++) work[a] = this.next[a] - x[a];
    multiply(step, keep, work);
    if (cholesky(factor, q) < 0) choleskySolve(factor, q, step);
  }

  private solve(): void {
    const { start, x, base, step } = this.vector;
    x.set(start);
    let value = this.envelope();
    for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      const before = value;
      const residual = this.residual;
      if (residual <= (TOLERANCE * this.gamma) ** 2 * (1 + dot(x, x))) return;
      this.direction();
      base.set(x);
      for (let share = 1; ; share /= 2) {
        for (let a = 0; a < x.length; a++) x[a] = base[a] + share * step[a];
        value = this.envelope();
        const isLevel = value - before < 1e-13 * (1 + Math.abs(before));
        if (value < before || (isLevel && this.residual < residual / 4)) break;
        if (isLevel || share < 1e-9) return;
      }
    }
  }
}
