// surveysim as a library: fit a model to a survey, run a study, and query its results. Run it from this folder.
import { fit, query, runStudy } from "surveysim";

const covariates = ["age", "education"];

const { rows, models } = await fit({
  type: "nested-error",
  data: "data/survey.csv",
  population: "data/district-means.csv",
  area: "district",
  y: "income",
  covariates,
});
console.log(rows[0], models[0].varianceComponents);

const { summary } = await runStudy({
  name: "from-code",
  replications: 200,
  population: { file: "data/population.csv", area: "district" },
  design: { type: "srs", size: 240 },
  targets: { income: { mean: "income" } },
  estimators: { direct: { type: "hajek" }, eblup: { type: "nested-error", covariates } },
});
for (const { estimator, mean_rrmse } of summary) console.log(`${estimator}: RRMSE ${mean_rrmse?.toFixed(4)}`);

const [worst] = await query<{ area: string }>(
  "select area from performance where study = 'from-code' and estimator = 'eblup' order by rmse desc limit 1",
);
console.log(`The EBLUP does worst in district ${worst.area}.`);
