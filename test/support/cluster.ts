// A coordinator and workers as real processes, and a small study for them.
import { setTimeout as sleep } from "node:timers/promises";

/** 600 units in 12 areas and 3 strata, with no randomness. */
export function populationCsv(units = 600) {
  const rows = Array.from({ length: units }, (_, i) => {
    const x = (i * 37) % 101;
    return `a${i % 12},s${Math.floor(i / 7) % 3},${x},${(50 + 0.8 * x + 3 * (i % 12) + 9 * Math.sin(i * i)).toFixed(3)}`;
  });
  return `area,stratum,x,income\n${rows.join("\n")}\n`;
}

/** A study of the file units.csv. */
export const unitStudy = (name, changes = {}) => ({
  name,
  replications: 40,
  chunkSize: 10,
  population: { file: "units.csv", area: "area" },
  design: { type: "stratified", strata: "stratum", allocation: "proportional", size: 60 },
  targets: { income: { mean: "income" } },
  estimators: { direct: { type: "hajek" }, bhf: { type: "nested-error", covariates: ["x"] } },
  baseline: "direct",
  ...changes,
});

/** Starts `serve` on a free port, and adds its `url` to the process. */
export async function startServe(sandbox, options = [], env = {}) {
  const serve = sandbox.spawn(["serve", "--port", "0", ...options], env);
  const [, url] = await serve.waitFor(/"url":"([^"]+)"/);
  return { ...serve, url };
}

export async function startWorker(sandbox, options = [], env = {}) {
  const worker = sandbox.spawn(["worker", "--threads", "1", ...options], env);
  await worker.waitFor(/The worker is ready/);
  return { ...worker, url: /"url":"([^"]+)"/.exec(worker.output.stderr)?.[1] };
}

/** The first truthy answer of `look`. An error counts as not yet, and is shown if the time runs out. */
export async function until(what, look, seconds = 120) {
  let cause;
  for (const end = Date.now() + 1000 * seconds; Date.now() < end; await sleep(25)) {
    try {
      const answer = await look();
      if (answer) return answer;
    } catch (error) {
      cause = error;
    }
  }
  throw new Error(`Waited ${seconds} s in vain for ${what}.`, { cause });
}
