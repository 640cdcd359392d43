// The measures alone, at the size of the Microcensus study: 468,000 series by 4,000 replications, in chunks of 100.
import { runScript } from "../run-script.mjs";

export const long = true;

export default function ({ record }) {
  const spent = runScript("accumulate.ts");
  record("accumulating, CPU per replication", spent.accumulate, "ms", { atMost: 10 });
  record("folding, CPU per replication", spent.fold, "ms");
  record("all measures from the fold, CPU", spent.results, "ms");
  record("a chunk's moments", spent.chunkMegabytes, "MB");
  record("the fold", spent.foldMegabytes, "MB");
}
