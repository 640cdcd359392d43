import type { EstimatorDefinition } from "../estimator.ts";
import { calibration } from "./calibration.ts";
import { greg } from "./greg.ts";
import { hajek } from "./hajek.ts";
import { horvitzThompson } from "./horvitz-thompson.ts";
import { logisticGreg } from "./logistic-greg.ts";
import { nationalMean } from "./national-mean.ts";

export const directEstimators: readonly EstimatorDefinition[] = [
  horvitzThompson,
  hajek,
  nationalMean,
  greg,
  logisticGreg,
  calibration,
];
