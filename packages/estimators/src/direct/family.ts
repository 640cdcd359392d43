import type { EstimatorDefinition } from "../estimator.ts";

export const directEstimators: readonly EstimatorDefinition[] = [];
