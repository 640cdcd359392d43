import type { EstimatorDefinition } from "../estimator.ts";
import { mq, mqbc, mqc, mqd } from "./m-quantile.ts";
import { cbeblup, ceblup, reblup, reblupBc } from "./robust-eblup.ts";

export const robustEstimators: readonly EstimatorDefinition[] = [mq, mqbc, mqc, mqd, reblup, reblupBc, ceblup, cbeblup];
