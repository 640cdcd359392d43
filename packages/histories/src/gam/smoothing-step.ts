import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import type { Penalty } from "./parameters.ts";

/** The longest step in any log λ. */
const LONGEST_STEP = 4;

export interface SmoothingState {
  readonly beta: Float64Array;
  /** The diagonal of the penalty, D = Σ Dj. */
  readonly penalty: Float64Array;
  /** V = (information + D)⁻¹. */
  readonly covariance: Float64Array;
  /** The gradient of tr(V · information) in β. */
  readonly traceGradient: Float64Array;
}

/**
 * Derivatives of the REML criterion in ρ = log λ (Wood 2011). The gradient is exact: with dβ/dρj = −V Dj β it is half of
 * β′Djβ + tr(V Dj) − rank Dj + traceGradient′ dβ/dρj. The Hessian holds the information fixed.
 */
export function remlDerivatives(
  penalties: readonly Penalty[],
  { beta, penalty, covariance, traceGradient }: SmoothingState,
): { gradient: number[]; hessian: Matrix } {
  const count = beta.length;
  const hessian = Matrix.zeros(penalties.length, penalties.length);
  const gradient = penalties.map(({ first, weights }, j) => {
    let own = 0;
    let drift = 0;
    for (let i = first; i < first + weights.length; i++) {
      own += 0.5 * penalty[i] * (beta[i] * beta[i] + covariance[i * count + i]);
      for (let l = 0; l < count; l++)
        drift -= 0.5 * traceGradient[l] * covariance[i * count + l] * penalty[i] * beta[i];
      penalties.forEach((other, k) => {
        let sum = 0;
        for (let l = other.first; l < other.first + other.weights.length; l++) {
          const v = covariance[i * count + l];
          sum += penalty[l] * v * (beta[i] * beta[l] + 0.5 * v);
        }
        hessian.set(j, k, hessian.get(j, k) - penalty[i] * sum);
      });
    }
    hessian.set(j, j, hessian.get(j, j) + own);
    return own - 0.5 * weights.length + drift;
  });
  return { gradient, hessian };
}

/** Newton's step in the `moving` coordinates, on a Hessian whose eigenvalues are made positive. */
export function smoothingStep(gradient: readonly number[], hessian: Matrix, moving: readonly number[]): number[] {
  const eigen = new EigenvalueDecomposition(hessian.selection(moving, moving), { assumeSymmetric: true });
  const step = gradient.map(() => 0);
  eigen.realEigenvalues.forEach((value, e) => {
    const direction = eigen.eigenvectorMatrix.getColumn(e);
    const slope = moving.reduce((sum, j, i) => sum + direction[i] * gradient[j], 0);
    const length = Math.min(LONGEST_STEP, Math.abs(slope) / Math.max(Math.abs(value), 1e-300));
    moving.forEach((j, i) => (step[j] -= Math.sign(slope) * length * direction[i]));
  });
  return step;
}
