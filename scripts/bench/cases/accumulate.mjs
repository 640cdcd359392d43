// The measures alone, at the size of the Microcensus study: 468,000 series by 4,000 replications, in chunks of 100.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const long = true;

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

export default function ({ record }) {
  const spent = JSON.parse(execFileSync(process.execPath, [path("../../ts.mjs"), path("../accumulate.ts")]));
  record("accumulating, CPU per replication", spent.accumulate, "ms", { atMost: 10 });
  record("folding, CPU per replication", spent.fold, "ms");
  record("all measures from the fold, CPU", spent.results, "ms");
  record("a chunk's moments", spent.chunkMegabytes, "MB");
  record("the fold", spent.foldMegabytes, "MB");
}
