import { z } from "zod";
import { defineEstimator } from "../estimator.ts";
import { OK } from "../outcome.ts";
import { Eblup, formOption, sizesOf } from "./eblup.ts";
import { modelEstimator, modelOptions } from "./model-estimator.ts";

export const nestedError = defineEstimator({
  type: "nested-error",
  needs: "units",
  description: "The unit-level EBLUP of Battese, Harter and Fuller",
  options: z.strictObject({
    ...modelOptions,
    form: formOption.default("finite"),
    mse: z.enum(["analytic", "none"]).default("analytic").describe("analytic is that of Prasad and Rao"),
  }),
  prepare({ form, mse, ...settings }, context) {
    return modelEstimator(
      { ...settings, reports: mse === "none" ? "estimate" : "mse" },
      context,
      ({ fit, y }, means) => {
        const sample = { coefficients: fit, x: fit.x.means, y: y.mean, effectiveSize: fit.x.mass };
        const eblup = new Eblup(fit, sample, means, sizesOf(form, context.population));
        return {
          coefficients: fit,
          predict(_, cells) {
            eblup.predict(cells);
            return OK;
          },
        };
      },
    );
  },
});
