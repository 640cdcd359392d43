import type { EstimatorDefinition } from "../estimator.ts";
import { nestedError } from "./nested-error.ts";

export const unitLevelEstimators: readonly EstimatorDefinition[] = [nestedError];
