// What the Microcensus study's 400,000 series cost the database. The size of a fold does not depend on how many persons
// or replications went into it, so the population is small, and the 16 chunks of the full study are short.
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

const STUDY = ["run", "microcensus", "--set", "population.scale=0.05", "--replications", "160", "--chunk-size", "10"];
const QUERIES = {
  summary: "select * from summary",
  "performance, one estimator and target":
    "select * from performance where estimator = 'greg' and target = 'employed-month-level'",
  "performance, one area of all estimators and targets":
    "select estimator, target, period, rrmse, rel_bias from performance where area = 'DE11'",
  "performance, a mean over all series": "select estimator, avg(rrmse) from performance group by 1",
};

export const long = true;

export default async function ({ surveysim, record, scratch }) {
  const home = join(scratch, "home");
  const sql = (query) => surveysim(["sql", query, "--format", "json"], { home });
  const megabytes = async () =>
    JSON.parse((await sql("select pg_database_size(current_database()) / 2 ^ 20 as size")).stdout)[0].size;

  let peak = await megabytes();
  const running = surveysim(STUDY, { home });
  while (!(await Promise.race([running, sleep(1000)]))) peak = Math.max(peak, await megabytes());
  record("the database, at its largest", peak, "MB");
  record("the database, afterwards", await megabytes(), "MB", { atMost: 500 });
  record("the run's peak memory", (await running).megabytes, "MB");
  for (const [name, query] of Object.entries(QUERIES)) {
    record(`sql, start to exit: ${name}`, (await sql(query)).seconds, "s", { atMost: 1 });
  }
}
