// Burgard's thesis, §4.3: node scripts/papers/bootstrap-variance-reduction.mjs [replications]
import { percent, printTable, rowWith, runPreset, sql } from "./stored-study.mjs";

const METHODS = ["latin-hypercube", "g1", "g2", "g3", "g4"];

// A bootstrap's variance falls with the number of resamples, so one less the ratio of variances is the share saved.
const rows = sql(`
  with own as materialized (select * from replicates where study = '${runPreset("bootstrap-variance-reduction")}'),
  squares as (
    select scenario, a.estimator, replication, avg((a.mse_estimate / b.mse_estimate - 1) ^ 2) as square
    from own a join own b using (scenario, area, replication) where b.estimator = 'converged' group by 1, 2, 3),
  pairs as (
    select scenario, a.estimator, a.square, b.square as plain, sum(a.square) over w / sum(b.square) over w as ratio
    from squares a join squares b using (scenario, replication) where b.estimator = 'plain'
    window w as (partition by scenario, a.estimator))
  select scenario, estimator, 1 - avg(ratio) as saved, stddev(square - ratio * plain) * sqrt(count(*)) / sum(plain) as mcse
  from pairs group by 1, 2`);
printTable(
  ["Resamples saved, %", ...METHODS],
  Array.from({ length: 12 }, (_, i) => `population-${i + 1}`).map((scenario) => [
    scenario,
    ...METHODS.map((estimator) => rowWith(rows, { scenario, estimator })).map(({ saved, mcse }) =>
      percent(saved, 1, mcse),
    ),
  ]),
);
