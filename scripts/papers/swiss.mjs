// Burgard's thesis, Tables 5.2 and 5.3 and the findings of §5.4.2: node scripts/papers/swiss.mjs [replications]
import { percent, printTable, rowWith, runPreset, sql } from "./stored-study.mjs";

const ESTIMATORS = ["ht", "greg", "fh", "bhf", "yourao", "binpw", "areabinp", "aebp"];
/** The number of areas, their median size, and each estimator's mean near-enough rate. */
const PUBLISHED = {
  "ZGDEN, population.cutOff=0": [2896, 697, 0.2456, 0.3232, 0.7782, 0.7899, 0.79, 0.3285, 0.7908, 0.784],
  "ZGDEN, population.cutOff=1660": [805, 3236, 0.2509, 0.3266, 0.6189, 0.6332, 0.6334, 0.3344, 0.6284, 0.6158],
  "ZGDEMM, population.cutOff=0": [1248, 1693, 0.2503, 0.3258, 0.6498, 0.6617, 0.662, 0.3338, 0.6613, 0.6464],
  "ZGDEMM, population.cutOff=1660": [803, 3243, 0.2507, 0.3266, 0.6178, 0.6321, 0.6324, 0.3344, 0.6274, 0.6148],
};
const [ALL, CUT] = Object.keys(PUBLISHED);
const nameOf = (scenario) => scenario.replace(", population.cutOff=0", " CUT0000").replace(/, .*1660/, " CUT2000");

const study = runPreset("swiss", {
  "scenarios.ZGDEM": null,
  grid: { "population.cutOff": [0, 1660] },
  keep: "replicates",
});
const find = (rows, scenario, estimator) => rowWith(rows, { scenario, estimator });

const sizes = sql(`
  select scenario, count(*) as areas, min(size), percentile_cont(0.5) within group (order by size) as median, max(size)
  from areas where study = '${study}' group by 1`);
printTable(
  ["Scenario", "Areas, published", "Ours", "Median size, published", "Ours", "Our range"],
  Object.entries(PUBLISHED).map(([scenario, [areas, median]]) => {
    const ours = find(sizes, scenario);
    return [nameOf(scenario), areas, ours.areas, median, Math.round(ours.median), `${ours.min} to ${ours.max}`];
  }),
);

// An estimated total is near enough if it is within the root of the true total.
const near = sql(`
  select scenario, estimator, avg(rate) as rate, stddev(rate) / sqrt(count(*)) as mcse
  from (select scenario, estimator, avg((abs(estimate - truth) < sqrt(truth / size))::int) as rate
    from replicates join areas using (study, scenario, area) where study = '${study}'
    group by scenario, estimator, replication) as each
  group by 1, 2`);
printTable(
  ["Near enough, %", ...Object.keys(PUBLISHED).flatMap((scenario) => [`${nameOf(scenario)}, published`, "Ours"])],
  ESTIMATORS.map((estimator, e) => [
    estimator,
    ...Object.entries(PUBLISHED).flatMap(([scenario, figures]) => {
      const { rate, mcse } = find(near, scenario, estimator);
      return [percent(figures[2 + e], 1), percent(rate, 1, mcse)];
    }),
  ]),
);

const summary = sql(`select * from summary where study = '${study}'`);
const bySize = sql(`
  select scenario, estimator, avg(rrmse) filter (where size < 300) as small, avg(rrmse) filter (where size >= 1660) as large
  from performance join areas using (study, scenario, area) where study = '${study}' group by 1, 2`);
printTable(
  [
    "All communes, %",
    "RRMSE",
    "Abs. rel. bias",
    "Coverage",
    "RRMSE below 300",
    "RRMSE from 1,660",
    "The same, others cut off",
  ],
  ESTIMATORS.map((estimator) => {
    const [all, { small, large }] = [find(summary, ALL, estimator), find(bySize, ALL, estimator)];
    const means = ["mean_rrmse", "mean_abs_rel_bias", "mean_coverage"].map((key) =>
      percent(all[key], 2, all[`${key}_mcse`]),
    );
    return [
      estimator,
      ...means,
      ...[small, large, find(bySize, CUT, estimator).large].map((value) => percent(value, 2)),
    ];
  }),
);
