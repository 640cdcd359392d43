import { Console } from "node:console";
import { parentPort } from "node:worker_threads";
import { type Job, packError, type ToThread } from "./messages.ts";
import { PoolLink } from "./pool-link.ts";

/** The buffers under a result's typed arrays. Node's small Buffers lie in a common pool, which must stay. */
function buffersOf(value: unknown, found = new Set<ArrayBuffer>()): Set<ArrayBuffer> {
  if (ArrayBuffer.isView(value)) {
    const pooled = Buffer.isBuffer(value) && value.byteLength < value.buffer.byteLength;
    if (value.buffer instanceof ArrayBuffer && value.byteLength > 0 && !pooled) found.add(value.buffer);
  } else if (typeof value === "object" && value !== null) {
    for (const part of Object.values(value)) buffersOf(part, found);
  }
  return found;
}

/** Makes this thread compute the pool's jobs. A result's buffers move to the pool, so nothing else may use them. */
export function serveJobs(open: (link: PoolLink) => (job: Job) => Promise<unknown>): void {
  if (!parentPort) throw new Error("This program is a thread of surveysim's pool. Run surveysim itself.");
  // Standard output is for results, whatever users' code prints.
  globalThis.console = new Console(process.stderr);
  const link = new PoolLink(parentPort);
  const compute = open(link);
  parentPort.on("message", (message: ToThread) => {
    if (message.type === "answer") return link.answer(message.id, message.answer);
    compute(message.job)
      .then((value) => link.post({ type: "done", value }, [...buffersOf(value)]))
      .catch((error: unknown) => link.post({ type: "failed", error: packError(error) }));
  });
  link.post({ type: "ready" });
}
