// The min-max comparison of Schirripa Spagnolo and others, §3: node scripts/papers/m-quantile.mjs [replications]
import { percent, printTable, runPreset, sql } from "./stored-study.mjs";

const study = runPreset("m-quantile", {
  "estimators.mqd-as-printed": { type: "mqd", covariates: ["x"], base: "robust" },
});
const median = (value) => `percentile_cont(0.5) within group (order by ${value})`;
const rows = sql(`
  select scenario, estimator, ${median("abs(rel_bias)")} as bias, ${median("rel_bias_mcse")} as bias_mcse,
    ${median("rrmse")} as rrmse, ${median("rrmse_mcse")} as rrmse_mcse,
    avg(rel_bias) filter (where area::int <= 36) as regular, avg(rel_bias) filter (where area::int > 36) as outlying
  from performance where study = '${study}' group by 1, 2 order by 1, 2`);

for (const scenario of ["outliers", "clean"]) {
  const own = rows.filter((row) => row.scenario === scenario);
  const compared = own.filter(({ estimator }) => estimator !== "mqd-as-printed");
  const scaled = (row, key) => {
    const values = compared.map((other) => other[key]);
    return ((row[key] - Math.min(...values)) / (Math.max(...values) - Math.min(...values))).toFixed(2);
  };
  const columns = {
    [scenario]: (row) => row.estimator,
    "Median abs. rel. bias, %": (row) => percent(row.bias, 2, row.bias_mcse),
    "Median RRMSE, %": (row) => percent(row.rrmse, 2, row.rrmse_mcse),
    "Min-max bias": (row) => scaled(row, "bias"),
    "Min-max RRMSE": (row) => scaled(row, "rrmse"),
    ...(scenario === "outliers" && {
      "Rel. bias, areas 1-36, %": (row) => percent(row.regular, 2),
      "Rel. bias, areas 37-40, %": (row) => percent(row.outlying, 2),
    }),
  };
  printTable(
    Object.keys(columns),
    own.map((row) => Object.values(columns).map((cell) => cell(row))),
  );
}
