import { availableParallelism } from "node:os";
import { openQueues } from "@surveysim/queue/queues";
import { cachedFile } from "@surveysim/store/file-cache";
import { withStore } from "@surveysim/store/with-store";
import { ThreadPool } from "@surveysim/worker/pool";
import { startWorker } from "@surveysim/worker/worker";
import { createLogger } from "../logger.ts";
import { stopSignal, untilAborted } from "../stop-signal.ts";

export interface WorkerFlags {
  readonly threads?: number;
  readonly allowCode?: boolean;
  readonly chunkSeconds?: number;
  readonly graceSeconds: number;
}

/** One connection can commit while the other claims and renews the lease. */
const CONNECTIONS = 2;

export async function worker(flags: WorkerFlags): Promise<void> {
  const { threads = availableParallelism(), allowCode = false, chunkSeconds, graceSeconds } = flags;
  const log = createLogger("worker");
  const signal = stopSignal();
  await withStore(async (database) => {
    const queues = await openQueues({ database, log });
    const pool = new ThreadPool({ threads, allowCode, pathOf: (hash) => cachedFile(database, hash) });
    try {
      const running = await startWorker({ database, queues, pool, allowCode, chunkSeconds, log });
      log.info({ worker: running.id, threads, allowCode }, "The worker is ready");
      await untilAborted(signal);
      log.info({ graceSeconds }, "Stopping. Unfinished chunks go to other workers, or wait for the next one");
      await running.stop(graceSeconds);
    } finally {
      await Promise.all([pool.close(), queues.close()]);
    }
  }, CONNECTIONS);
}
