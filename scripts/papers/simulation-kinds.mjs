// Burgard's thesis, Figure 5.1 and Table 5.1: node scripts/papers/simulation-kinds.mjs [replications]
import { percent, printTable, runPreset, sql } from "./stored-study.mjs";

const study = runPreset("simulation-kinds");
const rows = sql(`
  select * from performance join scenarios using (study, scenario) where study = '${study}' order by position, estimator desc`);
const withError = (row, key) => `${row[key].toFixed(4)} ± ${row[`${key}_mcse`].toFixed(4)}`;
printTable(
  ["Scenario", "Estimator", "Bias", "Standard error", "Coverage, %"],
  rows.map((row) => [
    row.scenario,
    row.estimator,
    withError(row, "bias"),
    withError(row, "emp_se"),
    percent(row.coverage, 1, row.coverage_mcse),
  ]),
);
