// Wölwer (2023), Tables 6.2 to 6.11: node scripts/papers/missing-direct.mjs [replications]
import { beside, figures, printTable, rowWith, runPreset, sql } from "./stored-study.mjs";

const SIZES = ["D=100", "D=200", "D=300"];
const MODELS = ["fh", "mfh", "mmfh"];
const PARAMETERS = ["beta11", "beta12", "variance1", "rho12", "rho13"].flatMap((target) =>
  MODELS.filter((model) => model !== "fh" || !target.startsWith("rho")).map((model) => [target, model]),
);
/** Relative bias, then RRMSE, for each size. */
const OF_PARAMETERS = {
  "Tables 6.2 and 6.3, REML": figures(`
    -2.27 -1.32 0.92 36.39 23.53 21.61
    -2.08 -0.98 0.94 36.17 24.05 21.20
    -2.22 -1.07 0.89 36.26 24.26 21.23
    0.01 0.01 -0.01 0.41 0.26 0.23
    0.01 0.01 -0.01 0.41 0.26 0.23
    0.01 0.01 -0.01 0.41 0.26 0.23
    0.16 -0.90 0.31 53.39 36.64 29.50
    0.30 -0.90 0.32 53.22 36.62 29.50
    0.51 -0.83 0.27 53.65 36.66 29.44
    5.78 4.96 3.54 75.07 56.58 49.79
    4.84 4.45 2.50 73.57 54.72 46.46
    -6.81 -0.32 0.22 38.72 28.32 23.03
    -5.68 -0.39 -0.18 37.79 27.59 23.09`),
  "Tables 6.4 and 6.5, ML": figures(`
    -2.27 -1.32 0.92 36.39 23.53 21.61
    -1.82 -1.45 0.87 35.52 22.80 20.29
    -1.80 -1.45 0.88 35.54 22.60 20.20
    0.01 0.01 -0.01 0.41 0.26 0.23
    0.01 0.01 -0.01 0.40 0.25 0.21
    0.01 0.01 -0.01 0.40 0.25 0.21
    -9.72 -5.88 -3.03 51.96 36.37 29.26
    -9.02 -5.60 -2.83 51.72 36.38 29.28
    -8.60 -5.41 -2.78 52.14 36.41 29.24
    11.71 9.03 6.67 75.93 58.13 50.96
    9.50 7.42 4.67 75.11 55.75 47.32
    -4.07 2.07 2.25 39.07 28.59 23.14
    -3.12 1.61 1.44 37.83 27.63 23.12`),
};
/** For each measure: the three models for y1, y2 and y3 where y1 is observed, then for y1 where it is missing. */
const OF_AREAS = {
  rel_bias: figures(`
    0.014 0.021 0.013 0.014 0.012 0.011 0.013 0.011 0.009
    0.007 0.021 0.016 0.005 0.018 0.011 0.005 0.019 0.013
    0.016 0.018 0.013 0.003 0.013 0.012 0.015 0.016 0.011
    0.012 0.017 0.016 0.014 0.017 0.017 0.019 0.009 0.011`),
  rrmse: figures(`
    1.009 1.075 0.969 0.879 0.911 0.811 0.872 0.908 0.809
    0.873 0.945 0.967 0.823 0.859 0.871 0.791 0.841 0.856
    0.967 1.043 0.998 0.946 0.982 0.931 0.912 0.961 0.917
    1.167 1.250 1.207 1.166 1.250 1.208 1.053 1.087 1.040`),
  mse_rel_bias: figures(`
    1.8 1.2 1.3 18.5 7.7 3.9 16.1 6.3 3.2
    0.4 -0.1 1.1 12.5 4.4 2.1 8.7 3.2 2.2
    0.7 0.8 -0.6 10.2 5.0 1.7 7.1 4.2 0.7
    1.1 1.9 0.7 0.8 1.5 0.4 10.4 6.1 1.7`),
  mse_square: figures(`
    0.004 0.003 0.004 0.037 0.006 0.003 0.027 0.005 0.002
    0.003 0.003 0.003 0.021 0.004 0.002 0.010 0.003 0.002
    0.004 0.003 0.004 0.018 0.005 0.003 0.009 0.004 0.002
    0.008 0.012 0.009 0.008 0.011 0.009 0.037 0.014 0.005`),
};
const CORRELATIONS = [-0.25, 0, 0.25, 0.5, 0.75].map((rho) => [rho, rho === 0.5 ? "D=200" : `rho12=${rho}`]);
const RATIOS = { fh: [1.135, 1.106, 1.108, 1.149, 1.242], mfh: [1.133, 1.105, 1.107, 1.15, 1.244] };

const study = runPreset("missing-direct", { keep: "summary" });
const parameters = sql(`select * from performance where study = '${study}' and area is null`);
Object.entries(OF_PARAMETERS).forEach(([title, published], isMl) => {
  const columns = ["rel_bias", "rrmse"].flatMap((measure) => SIZES.map((scenario) => [measure, scenario]));
  printTable(
    [`${title}, %`, ...columns.map((column) => column.join(", "))],
    PARAMETERS.map(([target, model], r) => [
      `${target}, ${model}`,
      ...columns.map(([measure, scenario], c) => {
        const row = rowWith(parameters, { scenario, target, estimator: isMl ? `${model}-ml` : model });
        return beside(row[measure], 2, row[`${measure}_mcse`], published[r][c]);
      }),
    ]),
  );
});

// The first half of the areas lacks y1.
const areas = sql(`
  select scenario, estimator, target, 2 * area::int <= areas as missing, avg(rel_bias) as rel_bias, avg(rrmse) as rrmse,
    avg(mse_rel_bias) as mse_rel_bias, avg((mse_rel_bias * mse) ^ 2) / 100 as mse_square
  from performance join summary using (study, scenario, estimator, target)
  where study = '${study}' and area is not null group by 1, 2, 3, 4`);
const GROUPS = [...["y1", "y2", "y3"].map((target) => ({ target, missing: false })), { target: "y1", missing: true }];
Object.entries(OF_AREAS).forEach(([measure, published], t) => {
  const columns = MODELS.flatMap((estimator) => SIZES.map((scenario) => ({ estimator, scenario })));
  printTable(
    [`Tables 6.${6 + t} and 6.10`, ...columns.map((keys) => Object.values(keys).join(", "))],
    GROUPS.map((group, r) => [
      group.missing ? "y1, missing" : group.target,
      ...columns.map((keys, c) =>
        beside(rowWith(areas, { ...group, ...keys })[measure], t === 2 ? 1 : 3, null, published[r][c]),
      ),
    ]),
  );
});

const rrmse = (estimator, scenario) => rowWith(areas, { estimator, scenario, target: "y1", missing: true }).rrmse;
printTable(
  ["Table 6.11", ...CORRELATIONS.map(([correlation]) => `ρ12 = ${correlation}`)],
  Object.entries(RATIOS).map(([model, published]) => [
    model,
    ...CORRELATIONS.map(
      ([, scenario], c) =>
        `${(rrmse(model, scenario) / rrmse("mmfh", scenario)).toFixed(3)} (${published[c].toFixed(3)})`,
    ),
  ]),
);
