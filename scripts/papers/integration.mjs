// Wölwer (2023), Tables 5.3 and 5.4: node scripts/papers/integration.mjs [replications]
import { beside, figures, printTable, rowWith, runPreset, sql } from "./stored-study.mjs";

const EVALUATIONS = [16, 24, 100, 400, 2500, 10_000, 40_000];
const METHODS = ["monte-carlo", "antithetic", "gauss-hermite", "halton", "sobol"];
const ROWS = ["I1", "I2", "I3"].flatMap((form) => METHODS.map((method) => ({ form, method })));
const PUBLISHED = {
  mean_abs_rel_bias: figures(`
    0.01 0.03 0.02 0.04 0.02 0.02 0.01
    0.01 0.01 0.01 0.01 0.01 0.01 0.01
    0.01 0.01 0.01 0.01 0.01 0.01 0.01
    0.51 0.49 0.20 0.07 0.03 0.02 0.01
    0.65 0.10 0.06 0.06 0.02 0.01 0.01
    0.03 0.10 0.02 0.02 0.01 0.01 0.02
    0.10 0.10 0.08 0.01 0.01 0.01 0.01
    0.02 0.01 0.01 0.01 0.01 0.01 0.01
    0.40 0.40 0.16 0.06 0.02 0.02 0.01
    0.44 0.13 0.05 0.04 0.02 0.01 0.01
    0.91 1.12 0.28 0.14 0.08 0.04 0.04
    0.50 0.95 0.29 0.39 0.04 0.00 0.01
    0.03 0.00 0.01 0.01 0.01 0.01 0.01
    1.21 1.08 0.36 0.09 0.03 0.01 0.01
    1.26 0.08 0.33 0.13 0.03 0.01 0.01`),
  mean_rrmse: figures(`
    9.16 9.04 8.88 8.84 8.84 8.83 8.83
    8.83 8.83 8.83 8.83 8.83 8.83 8.83
    8.83 8.83 8.83 8.83 8.83 8.83 8.83
    8.85 8.85 8.84 8.83 8.83 8.83 8.83
    8.86 8.83 8.83 8.83 8.83 8.83 8.83
    9.35 9.18 8.99 8.90 8.83 8.84 8.84
    9.39 9.17 8.95 8.82 8.84 8.84 8.84
    8.85 8.83 8.83 8.83 8.83 8.83 8.83
    8.95 9.00 8.86 8.84 8.84 8.83 8.83
    9.02 8.94 8.89 8.85 8.83 8.83 8.83
    32.93 27.00 15.51 10.92 9.14 8.87 8.84
    38.93 29.71 13.98 10.99 9.16 8.89 8.86
    8.88 8.83 8.83 8.83 8.83 8.83 8.83
    20.37 17.07 10.72 9.07 8.87 8.84 8.84
    19.48 14.16 10.75 9.12 8.85 8.84 8.84`),
};

const setting = (key) => `parameters->'estimators.best.integration.${key}' as ${key}`;
const rows = sql(`
  select *, ${["form", "method", "evaluations"].map(setting).join()} from summary
  where study = '${runPreset("integration")}' and estimator = 'best'`);
Object.entries(PUBLISHED).forEach(([measure, published], t) =>
  printTable(
    [`Table 5.${3 + t}, %`, ...EVALUATIONS],
    ROWS.map((keys, r) => [
      `${keys.form}, ${keys.method}`,
      ...EVALUATIONS.map((evaluations, c) => {
        const row = rowWith(rows, { ...keys, evaluations });
        return beside(row[measure], 2, row[`${measure}_mcse`], published[r][c]);
      }),
    ]),
  ),
);
