// Wölwer (2023), Tables 5.5 to 5.8 and §5.7.4: node scripts/papers/unemployment-rate.mjs
import { beside, figures, percent, printTable, rowWith, runPreset, sql } from "./stored-study.mjs";

const EFFECTS = [-0.75, -0.5, -0.25, 0, 0.25, 0.5, 0.75];
const ROWS = [-0.5, 0, 0.25].flatMap((sampling) =>
  ["fh-plug-in", "bfh-plug-in", "ebp"].map((estimator) => ({ sampling, estimator })),
);
const PUBLISHED = {
  mean_rel_bias: figures(`
    0.02 0.03 0.08 0.08 0.11 0.16 0.19
    0.04 0.03 0.07 0.04 0.05 0.07 0.08
    0.01 -0.01 0.02 -0.01 -0.01 0.01 0.01
    -0.03 0.01 0.04 0.09 0.12 0.13 0.16
    0.00 0.03 0.05 0.09 0.10 0.09 0.10
    -0.03 -0.01 -0.01 0.01 0.02 0.00 0.00
    -0.03 -0.01 0.04 0.05 0.08 0.12 0.14
    0.01 0.02 0.07 0.06 0.08 0.10 0.11
    -0.02 -0.03 0.00 -0.02 -0.01 -0.01 -0.01`),
  mean_abs_rel_bias: figures(`
    0.16 0.15 0.17 0.16 0.17 0.20 0.21
    0.16 0.15 0.16 0.15 0.13 0.14 0.12
    0.16 0.14 0.15 0.14 0.13 0.13 0.10
    0.15 0.16 0.15 0.16 0.17 0.18 0.19
    0.14 0.16 0.16 0.16 0.16 0.16 0.15
    0.14 0.15 0.15 0.14 0.13 0.14 0.12
    0.14 0.16 0.15 0.14 0.16 0.17 0.19
    0.13 0.15 0.15 0.14 0.16 0.16 0.16
    0.13 0.15 0.13 0.14 0.14 0.13 0.14`),
  mean_rrmse: figures(`
    8.88 8.71 8.57 8.43 8.27 8.12 7.96
    8.83 8.74 8.54 8.24 7.78 7.17 6.28
    8.83 8.74 8.54 8.24 7.78 7.17 6.28
    8.62 8.48 8.34 8.18 8.03 7.88 7.70
    8.11 8.28 8.30 8.21 8.00 7.63 7.02
    8.11 8.28 8.30 8.21 8.00 7.63 7.02
    8.52 8.37 8.21 8.05 7.92 7.73 7.59
    7.59 7.87 7.98 8.01 7.94 7.68 7.24
    7.59 7.87 7.98 8.01 7.94 7.68 7.24`),
};

const study = runPreset("unemployment-rate");
const rows = sql(`
  select *, parameters->'population.samplingCorrelation' as sampling, parameters->'population.effectCorrelation' as effects
  from summary join (
    select scenario, estimator, avg(rel_bias) as mean_rel_bias from performance where study = '${study}' group by 1, 2
  ) signed using (scenario, estimator) where study = '${study}'`);
Object.entries(PUBLISHED).forEach(([measure, published], t) =>
  printTable(
    [`Table 5.${5 + t}, %`, ...EFFECTS.map((effects) => `ρu = ${effects}`)],
    ROWS.map((keys, r) => [
      `ρe = ${keys.sampling}, ${keys.estimator}`,
      ...EFFECTS.map((effects, c) => {
        const row = rowWith(rows, { ...keys, effects });
        return beside(row[measure], 2, row[`${measure}_mcse`], published[r][c]);
      }),
    ]),
  ),
);

// The standard errors are those of one area, and so upper bounds for the mean over areas.
const mses = sql(`
  select estimator, avg(mse_rel_bias) as bias, avg(mse_rrmse) as rrmse, avg(mse_rrmse_mcse) as rrmse_mcse,
    avg(mse_rel_bias_mcse) as bias_mcse
  from performance where study = '${runPreset("unemployment-rate-mse")}' group by 1 order by 1`);
printTable(
  ["Table 5.8, %", "Relative bias", "RRMSE"],
  mses.map(({ estimator, bias, bias_mcse, rrmse, rrmse_mcse }, r) => [
    estimator,
    beside(bias, 2, bias_mcse, "-2.39"),
    beside(rrmse, 2, rrmse_mcse, ["15.47", "14.14", "14.34"][r]),
  ]),
);

// Two bootstraps of B and of 2,000 resamples are independent, so their difference has 1 + B / 2,000 times B's variance.
const RESAMPLES = [50, 100, 200, 400, 1000];
const KINDS = ["bootstrap", "conditional-split-bootstrap"];
const model = {
  type: "multivariate-fay-herriot",
  covariates: { unemployed: ["x1"], employed: ["x2"] },
  predictor: "ebp",
};
const estimators = KINDS.flatMap((mse) =>
  [...RESAMPLES, 2000].map((resamples) => [`${mse}_${resamples}`, { ...model, mse, resamples }]),
);
const choice = runPreset("unemployment-rate-mse", { replications: 4, estimators: Object.fromEntries(estimators) });
const noise = sql(`
  with own as materialized (select * from replicates where study = '${choice}')
  select a.estimator, avg((a.mse_estimate / b.mse_estimate - 1) ^ 2) as variance from own a join own b
    on (a.area, a.replication, split_part(a.estimator, '_', 1) || '_2000') = (b.area, b.replication, b.estimator)
  group by 1`);
printTable(
  ["Bootstrap noise, %", ...RESAMPLES.map((resamples) => `B = ${resamples}`)],
  KINDS.map((mse) => [
    mse,
    ...RESAMPLES.map((b) =>
      percent(Math.sqrt(rowWith(noise, { estimator: `${mse}_${b}` }).variance / (1 + b / 2000)), 2),
    ),
  ]),
);
