import type { EstimatorDefinition } from "../estimator.ts";

export const unitLevelEstimators: readonly EstimatorDefinition[] = [];
