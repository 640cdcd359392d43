// Nineteen robust and plain predictors on 2,000 populations, from an empty home.
export default async function ({ surveysim, record }) {
  const { seconds, megabytes } = await surveysim(["run", "m-quantile"]);
  record("run m-quantile", seconds, "s", { atMost: 30 });
  record("run m-quantile, peak memory", megabytes, "MB");
}
