import type { EstimatorDefinition } from "../estimator.ts";

export const robustEstimators: readonly EstimatorDefinition[] = [];
