import { startCoordinator } from "@surveysim/coordinator/coordinator";
import { openQueues } from "@surveysim/queue/queues";
import { withStore } from "@surveysim/store/with-store";
import { createLogger } from "../logger.ts";
import { stopSignal, untilAborted } from "../stop-signal.ts";

export function serve(): Promise<void> {
  const log = createLogger("coordinator");
  const stop = stopSignal();
  return withStore(async (database, lost) => {
    const queues = await openQueues({ database, log });
    const coordinator = startCoordinator({ database, queues, log });
    try {
      log.info({}, "The coordinator is up.");
      await Promise.race([untilAborted(stop), untilAborted(lost)]);
      lost.throwIfAborted();
    } finally {
      await coordinator.stop();
      await queues.close();
    }
    log.info({}, "Stopped. Unfinished studies resume when a coordinator is started again.");
  });
}
