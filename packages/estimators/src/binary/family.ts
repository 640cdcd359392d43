import type { EstimatorDefinition } from "../estimator.ts";

export const binaryEstimators: readonly EstimatorDefinition[] = [];
