import { z } from "zod";
import { SAMPLING_VARIANCES } from "./data/direct-moments.ts";
import { UNIVARIATE_METHODS } from "./model/univariate-fitter.ts";

const names = z.array(z.string().min(1));

const common = {
  covariates: z
    .union([names, z.record(z.string(), names)])
    .default([])
    .describe("Columns for every response, or response → columns; the intercept is implied"),
  responses: names.min(1).optional().describe("The responses to model; all by default"),
  predictor: z.enum(["eblup", "synthetic"]).default("eblup"),
  mse: z.enum(["analytic", "none"]).default("analytic"),
  g3: z
    .enum(["expected", "observed"])
    .default("expected")
    .describe("Whether the analytic MSE's third term takes the expected square of an area's residuals, or their own"),
};

export const univariateOptions = z.strictObject({
  ...common,
  method: z
    .enum([...UNIVARIATE_METHODS, "known"])
    .default("reml")
    .describe("How the variance is estimated: fh is the moment method, and known takes the true parameters"),
});

export const multivariateOptions = z.strictObject({
  ...common,
  method: z.enum(["reml", "ml", "known"]).default("reml").describe("known takes the generating model's parameters"),
  effects: z.enum(["correlated", "independent"]).default("correlated").describe("The responses' area effects"),
  missing: z
    .enum(["partial", "complete-case"])
    .default("partial")
    .describe("Whether an area that lacks some direct estimates contributes the others"),
  measurementError: z
    .union([z.literal("population"), z.record(z.string(), z.string().min(1))])
    .optional()
    .describe("Covariate → column of its error variances, and a:b → column of covariances; or the population's own"),
  information: z
    .enum(["asymptotic", "restricted"])
    .default("asymptotic")
    .describe("The information matrix behind the MSE and the variance components' standard errors under REML"),
  boundary: z
    .enum(["constrained", "stop"])
    .default("constrained")
    .describe("Maximise over valid covariance matrices, or stop Fisher scoring at the last iterate inside them"),
  start: z.enum(["moments", "truth"]).default("moments").describe("Where the iterations start"),
});

export const unitOptions = {
  samplingVariance: z
    .enum(SAMPLING_VARIANCES)
    .default("pooled")
    .describe("The direct estimates' variances: pooled within areas, the design's estimate, or Σ w (w − 1) e² / N²"),
};

export type UnivariateOptions = z.infer<typeof univariateOptions>;
export type MultivariateOptions = z.infer<typeof multivariateOptions>;
export type CommonOptions = UnivariateOptions | MultivariateOptions;
