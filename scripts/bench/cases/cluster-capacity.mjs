// How many chunks a second one deployment carries, and what each costs it. Needs Linux and redis-server.
import { runScript } from "../run-script.mjs";

export const long = true;

export default function ({ record }) {
  // The workers could take 1,000 chunks a second in either case.
  for (const { queue, workers, waitMs, limit } of [
    { queue: "redis", workers: 200, waitMs: 200, limit: { atLeast: 200 } },
    { queue: "postgres", workers: 50, waitMs: 50 },
  ]) {
    const { chunks, seconds, connections, cpu } = runScript("cluster/capacity.mjs", workers, waitMs, queue);
    record(`${workers} waiting workers, queue on ${queue}`, chunks / seconds, "chunks/s", limit);
    record("  Postgres connections per worker, at the peak", connections / workers, "");
    for (const [part, used] of Object.entries(cpu)) {
      if (used > 0) record(`  CPU time per chunk: ${part}`, (1000 * used) / chunks, "ms");
    }
  }
}
