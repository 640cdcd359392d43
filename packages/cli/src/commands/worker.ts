import { availableParallelism } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { openQueues } from "@surveysim/queue/queues";
import { cachedFile, checkFileCache } from "@surveysim/store/file-cache";
import type { Log } from "@surveysim/store/log";
import { withStore } from "@surveysim/store/with-store";
import { ThreadPool } from "@surveysim/worker/pool";
import { type RunningWorker, startWorker, WORKER_CONNECTIONS } from "@surveysim/worker/worker";
import { createLogger } from "../logger.ts";
import { stopSignal, untilAborted } from "../stop-signal.ts";
import { readToken } from "../token.ts";

export interface WorkerFlags {
  readonly threads?: number;
  readonly allowCode?: boolean;
  readonly chunkSeconds?: number;
  readonly graceSeconds: number;
  readonly idleSeconds?: number;
  readonly host: string;
  readonly port?: number;
}

async function serveHealth(address: { host: string; port: number }, threads: number, lease: () => boolean, log: Log) {
  const [{ createBaseApp }, { listen }, { workerMetrics }] = await Promise.all([
    import("@surveysim/coordinator/api/base-app"),
    import("@surveysim/coordinator/api/listen"),
    import("@surveysim/worker/metrics"),
  ]);
  const { registry, onChunk } = workerMetrics(threads);
  const app = createBaseApp({ access: { host: address.host, token: readToken() }, log, registry, checks: { lease } });
  return { onChunk, listener: await listen(app, address) };
}

async function untilIdle(running: RunningWorker, seconds = Number.POSITIVE_INFINITY): Promise<void> {
  while (running.idleSeconds() < seconds) await sleep(1000, undefined, { ref: false });
}

export async function worker(flags: WorkerFlags): Promise<void> {
  const { threads = availableParallelism(), allowCode = false, chunkSeconds, graceSeconds, host, port } = flags;
  const log = createLogger("worker");
  const stop = stopSignal();
  let running: RunningWorker | undefined;
  const health =
    port === undefined ? undefined : await serveHealth({ host, port }, threads, () => running?.isReady() ?? false, log);
  await withStore(async (database, lost) => {
    await checkFileCache(database);
    const queues = await openQueues({ database, log });
    const pool = new ThreadPool({ threads, allowCode, pathOf: (hash) => cachedFile(database, hash) });
    try {
      running = await startWorker({ database, queues, pool, allowCode, chunkSeconds, log, onChunk: health?.onChunk });
      log.info({ worker: running.id, threads, allowCode, url: health?.listener.url }, "The worker is ready.");
      await Promise.race([untilAborted(stop), untilAborted(lost), untilIdle(running, flags.idleSeconds)]);
      log.info({ graceSeconds }, "Stopping. Unfinished chunks go to other workers, or wait for the next one.");
      await running.stop(graceSeconds);
      lost.throwIfAborted();
    } finally {
      await Promise.all([pool.close(), queues.close()]);
    }
  }, WORKER_CONNECTIONS).finally(() => health?.listener.close());
}
