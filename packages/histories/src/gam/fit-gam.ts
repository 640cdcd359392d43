import { choleskyInverse, choleskyLogDeterminant } from "@surveysim/numerics/cholesky";
import { type Observations, traceGradient } from "./likelihood.ts";
import { modelRows } from "./model-rows.ts";
import { type Parameters, parametersOf } from "./parameters.ts";
import { type PenalisedFit, penalisedFit, type Point, pointAt } from "./penalised-fit.ts";
import { remlDerivatives, smoothingStep } from "./smoothing-step.ts";
import type { Basis, Variables } from "./terms.ts";

export interface GamOptions {
  /** Given smoothing parameters, predictor by predictor and curve by curve. Without them, REML chooses. */
  readonly lambdas?: readonly number[];
  /** A penalty on every parameter that no smooth penalises. Any positive value keeps the fit finite under separation. */
  readonly ridge?: number;
  /** The search ends when no derivative of the REML criterion in a log λ is larger. */
  readonly tolerance?: number;
}

export interface GamFit {
  /** For each category but the first. */
  readonly coefficients: number[][];
  readonly lambdas: number[];
  /** Effective degrees of freedom. */
  readonly edf: number;
  readonly deviance: number;
  readonly converged: boolean;
}

interface Candidate extends PenalisedFit {
  readonly logLambdas: readonly number[];
  readonly penalty: Float64Array;
  /** Minus the log of the Laplace approximation to the marginal likelihood, up to a constant. */
  readonly criterion: number;
}

const MOST_STEPS = 200;
const MOST_HALVINGS = 12;

/** Collapses equal rows, and counts the categories in each. */
export function observe(basis: Basis, variables: Variables, y: ArrayLike<number>, categories: number): Observations {
  const rows = modelRows(basis, variables, y.length);
  const counts = new Float64Array(rows.count * categories);
  for (let i = 0; i < y.length; i++) counts[rows.pattern[i] * categories + y[i]]++;
  return { rows, categories, counts };
}

/** A start at which each penalty about matches the information on its smoothest direction, so it is neither idle nor all. */
function startingLambdas({ penalties, count }: Parameters, { information }: Point): number[] {
  return penalties.map(({ first, weights }) => (1 + information[first * count + first]) / weights[0] / 10);
}

function covarianceOf({ factor, penalty }: Candidate): Float64Array {
  const covariance = new Float64Array(factor.length);
  choleskyInverse(factor, penalty.length, covariance);
  return covariance;
}

/**
 * A multinomial logit additive model, with smoothing parameters by Laplace-approximate REML (Wood, Pya and Säfken 2016).
 * `y` holds categories from 0, which is the reference. Equal rows are collapsed first.
 */
export function fitGam(
  basis: Basis,
  variables: Variables,
  y: ArrayLike<number>,
  categories: number,
  { lambdas, ridge = 0, tolerance = 1e-8 }: GamOptions = {},
): GamFit {
  const observed = observe(basis, variables, y, categories);
  const parameters = parametersOf(basis, categories - 1);
  const { count, penalties, toLocal, fromLocal } = parameters;
  const evaluate = (beta: Float64Array): Point => pointAt(observed, parameters, beta);

  const fitAt = (logLambdas: readonly number[], start: Point): Candidate => {
    const penalty = new Float64Array(count).fill(ridge);
    let logPenalty = 0;
    penalties.forEach(({ first, weights }, j) => {
      penalty.set(
        weights.map((weight) => Math.exp(logLambdas[j]) * weight),
        first,
      );
      logPenalty += weights.length * logLambdas[j];
    });
    const fit = penalisedFit(evaluate, start, penalty, 1e-4 * tolerance ** 2);
    const criterion = fit.objective + 0.5 * (choleskyLogDeterminant(fit.factor, count) - logPenalty);
    return { ...fit, logLambdas, penalty, criterion };
  };

  const origin = evaluate(new Float64Array(count));
  let best = fitAt((lambdas ?? startingLambdas(parameters, origin)).map(Math.log), origin);
  let covariance = covarianceOf(best);
  let isSettled = lambdas !== undefined || penalties.length === 0;
  for (let steps = 0; !isSettled && steps < MOST_STEPS; steps++) {
    const { point, penalty, logLambdas, criterion } = best;
    const drift = traceGradient(observed, toLocal.apply(point.beta), toLocal.sandwich(covariance));
    const state = { beta: point.beta, penalty, covariance, traceGradient: fromLocal.apply(drift) };
    const { gradient, hessian } = remlDerivatives(penalties, state);
    isSettled = gradient.every((slope) => Math.abs(slope) <= tolerance);
    if (isSettled) break;

    // A λ on its way to infinity stops once the criterion no longer feels it.
    const feels = (j: number): boolean => Math.max(Math.abs(gradient[j]), Math.abs(hessian.get(j, j))) > tolerance / 2;
    const step = smoothingStep(gradient, hessian, [...gradient.keys()].filter(feels));
    const allowed = criterion + 0.01 * tolerance + 1e-12 * Math.abs(criterion);
    let trial: Candidate | undefined;
    for (let halvings = 0; halvings < MOST_HALVINGS && !(trial && trial.criterion <= allowed); halvings++) {
      trial = fitAt(
        logLambdas.map((value, j) => value + step[j] / 2 ** halvings),
        point,
      );
    }
    if (!trial || !(trial.criterion <= allowed)) break;
    best = trial;
    covariance = covarianceOf(best);
  }

  const coefficients = Array.from(parameters.toCoefficients.apply(best.point.beta));
  return {
    coefficients: Array.from({ length: categories - 1 }, (_, a) =>
      coefficients.slice(a * basis.size, (a + 1) * basis.size),
    ),
    lambdas: best.logLambdas.map(Math.exp),
    edf: best.penalty.reduce((edf, weight, i) => edf - weight * covariance[i * count + i], count),
    deviance: -2 * best.point.logLikelihood,
    converged: isSettled && best.converged,
  };
}
