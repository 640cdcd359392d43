import type { EstimatorDefinition } from "../estimator.ts";
import { aebp, syntheticC } from "./aebp.ts";
import { intermediateLinear, intermediateLogit } from "./intermediate.ts";
import { logitMixed } from "./logit-mixed.ts";
import { namedPredictors } from "./named-predictors.ts";

export const binaryEstimators: readonly EstimatorDefinition[] = [
  logitMixed,
  ...namedPredictors,
  aebp,
  syntheticC,
  intermediateLinear,
  intermediateLogit,
];
