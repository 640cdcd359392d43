import type { EstimatorDefinition } from "../estimator.ts";

export const compositeEstimators: readonly EstimatorDefinition[] = [];
