import type { EstimatorDefinition } from "../estimator.ts";

export const areaLevelEstimators: readonly EstimatorDefinition[] = [];
