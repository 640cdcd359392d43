import { z } from "zod";
import { requireAreaSizes } from "../direct/direct-estimates.ts";
import { defineEstimator } from "../estimator.ts";
import { OK } from "../outcome.ts";
import { Eblup } from "./eblup.ts";
import { modelEstimator, modelOptions } from "./model-estimator.ts";

export const nestedError = defineEstimator({
  type: "nested-error",
  needs: "units",
  description: "The unit-level EBLUP of Battese, Harter and Fuller",
  options: z.strictObject({
    ...modelOptions,
    form: z
      .enum(["finite", "model"])
      .default("finite")
      .describe("Predict the mean of the area's own units, or the model's mean, which needs no area sizes"),
    mse: z.enum(["analytic", "none"]).default("analytic").describe("analytic is that of Prasad and Rao"),
  }),
  prepare({ form, mse, ...settings }, context) {
    const { population } = context;
    const sizes = population.areaSizes.map((size) => (form === "finite" ? size : Number.POSITIVE_INFINITY));
    return modelEstimator(
      { ...settings, reports: mse === "none" ? "estimate" : "mse" },
      context,
      ({ fit, y }, means) => {
        if (form === "finite") requireAreaSizes(population, "The finite-population form", ". Or set form to model");
        const eblup = new Eblup(means, sizes);
        return {
          coefficients: fit,
          predict(_, cells) {
            eblup.predict(fit, y, cells.estimate, cells.mse);
            return OK;
          },
        };
      },
    );
  },
});
