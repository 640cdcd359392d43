// Ten million rows in, and ten million replicates out under a 256 MB heap.
import { appendFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

export const long = true;

const AREAS = 1000;

function writePopulation(path, rows) {
  writeFileSync(path, "area,region,age,income\n");
  for (let first = 0; first < rows; first += 100_000) {
    const line = (i) =>
      `0${1000 + (i % AREAS)},${["north", "south", "west"][i % 3]},${i % 83},${((i * 7919) % 99_991) / 100}\n`;
    appendFileSync(path, Array.from({ length: 100_000 }, (_, k) => line(first + k)).join(""));
  }
}

export default async function ({ surveysim, record, scratch }) {
  const [data, study] = [join(scratch, "population.csv"), join(scratch, "study.json")];
  const population = { file: data, area: "area" };
  const parts = { design: { type: "srs", size: 5000 }, targets: { income: { mean: "income" } } };
  const estimators = { ht: { type: "horvitz-thompson" } };
  writeFileSync(study, JSON.stringify({ name: "large", replications: 1e7 / AREAS, population, ...parts, estimators }));
  for (const millions of [10, 1]) {
    writePopulation(data, millions * 1e6);
    const { seconds, megabytes } = await surveysim(["check", study]);
    record(`check on ${millions} million rows of CSV`, seconds, "s");
    record(`check on ${millions} million rows of CSV, peak memory`, megabytes, "MB");
  }

  await surveysim(["run", study]);
  const env = { NODE_OPTIONS: "--max-old-space-size=256" };
  for (const ending of ["csv", "parquet"]) {
    const out = join(scratch, `replicates.${ending}`);
    const { seconds, megabytes, stderr } = await surveysim(["export", "large", "--view", "replicates", "--out", out], {
      env,
    });
    const rows = Number(/Wrote ([\d,]+)/.exec(stderr)[1].replaceAll(",", ""));
    record(`export as ${ending} with a 256 MB heap`, rows, "rows", { atLeast: 1e7 });
    record(`export as ${ending}`, seconds, "s");
    record(`export as ${ending}, peak memory with Postgres`, megabytes, "MB");
  }
}
