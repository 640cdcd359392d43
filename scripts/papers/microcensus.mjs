// Wölwer (2023), Tables 4.6 to 4.10: node scripts/papers/microcensus.mjs [replications]
import { beside, figures, printTable, rowWith, runPreset, sql } from "./stored-study.mjs";

const METHODS = ["mr1", "mr2", "mr3", "mrr", "rc25", "rc50", "rc75", "ak1", "ak2", "ak3"];
const AUXILIARIES = ["nuts1-q1", "nuts1-q4", "nuts2-q1", "nuts2-q4"];
const STATUSES = ["employed", "unemployed"];
/** A row for each method, and a column for each status and set of auxiliaries. */
const BIAS = figures(`
  0.00 -0.01 0.00 -0.01 0.00 -0.01 -0.01 -0.01
  0.00 0.00 0.01 0.00 -0.09 -0.05 -0.23 -0.14
  -0.01 0.00 0.00 0.00 -0.01 0.00 -0.01 0.00
  -0.04 -0.11 -0.02 0.00 -0.11 0.12 0.46 0.00
  0.00 -0.01 0.01 0.00 0.03 -0.01 0.07 -0.01
  0.00 0.00 0.02 0.00 -0.04 -0.02 -0.09 -0.05
  0.00 0.00 0.01 0.00 -0.07 -0.04 -0.18 -0.10
  -0.30 -0.07 -0.32 -0.07 -0.31 -0.07 -0.33 -0.07
  -0.11 -0.04 -0.11 -0.04 -0.11 -0.03 -0.12 -0.04
  -0.10 -0.04 -0.11 -0.04 -0.11 -0.04 -0.12 -0.04`);
const RELATIVE_MSE = {
  level: figures(`
    95 94 83 81 96 98 91 96
    87 95 64 86 96 99 91 98
    96 95 87 84 96 98 91 96
    185 112 259 109 407 126 719 134
    97 92 165 76 96 98 90 96
    94 92 107 78 96 98 90 96
    88 93 70 82 96 99 91 97
    248 196 409 311 173 123 274 154
    140 121 184 146 103 101 108 103
    141 122 186 148 106 103 115 108`),
  change: figures(`
    95 94 82 79 96 98 91 96
    72 97 24 91 91 100 80 100
    95 94 84 82 96 98 91 96
    74 111 25 116 120 127 133 142
    83 92 54 76 92 99 81 97
    76 93 32 80 91 99 79 98
    73 95 24 86 91 100 79 99
    264 201 449 320 110 127 123 162
    161 122 228 147 95 102 87 106
    160 124 226 151 95 105 89 112`),
  "year-change": figures(`
    93 94 79 79 97 98 93 96
    93 80 76 43 99 97 98 93
    95 94 84 79 97 98 93 96
    135 83 147 39 278 106 466 100
    89 87 110 61 98 97 95 94
    88 83 69 48 99 97 97 93
    91 80 70 43 99 97 98 93
    229 200 382 324 173 104 275 110
    130 137 164 183 108 98 120 96
    132 137 169 181 112 99 129 98`),
};
const MONTHLY = { mr1: [99, 100, 99, 98, 100, 98], mr2: [98, 99, 99, 98, 98, 99], rc75: [98, 99, 98, 97, 99, 99] };

const study = runPreset("microcensus");
const columnsOf = (kinds) => STATUSES.flatMap((status) => kinds.map((kind) => [status, kind]));

function printQuarterly(title, rows, measure, digits, published) {
  const columns = columnsOf(AUXILIARIES);
  printTable(
    [title, ...columns.map((column) => column.join(", "))],
    METHODS.map((method, m) => [
      method,
      ...columns.map(([status, auxiliaries], c) => {
        const keys = { estimator: `${method}-${auxiliaries}`, target: `${status}-quarter-${measure}` };
        const { value, mcse } = rowWith(rows, keys);
        return beside(value, digits, mcse, published[m][c]);
      }),
    ]),
  );
}

const bias = sql(`
  select estimator, target, avg(rel_bias) as value from performance
  where study = '${study}' and target like '%-quarter-level' group by 1, 2`);
printQuarterly("Table 4.6", bias, "level", 2, BIAS);

const summary = sql(`
  select estimator, target, mean_rel_mse as value, mean_rel_mse_mcse as mcse from summary where study = '${study}'`);
Object.entries(RELATIVE_MSE).forEach(([measure, published], i) =>
  printQuarterly(`Table 4.${7 + i}`, summary, measure, 1, published),
);

const monthly = columnsOf(Object.keys(RELATIVE_MSE));
printTable(
  ["Table 4.10", ...monthly.map((column) => column.join(", "))],
  Object.entries(MONTHLY).map(([method, published]) => [
    method,
    ...monthly.map(([status, measure], c) => {
      const { value, mcse } = rowWith(summary, {
        estimator: `${method}-nuts2-q1`,
        target: `${status}-month-${measure}`,
      });
      return beside(value, 1, mcse, published[c]);
    }),
  ]),
);
