import type { EstimatorDefinition } from "../estimator.ts";
import { ak } from "./ak.ts";
import { blue } from "./blue.ts";
import { panelGreg } from "./greg.ts";
import { panelHorvitzThompson } from "./horvitz-thompson.ts";
import { modifiedRegressionEstimators } from "./modified-regression.ts";

export const compositeEstimators: readonly EstimatorDefinition[] = [
  panelHorvitzThompson,
  panelGreg,
  ...modifiedRegressionEstimators,
  ak,
  blue,
];
