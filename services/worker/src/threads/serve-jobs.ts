import { Console } from "node:console";
import { parentPort } from "node:worker_threads";
import { type Job, packError, type ToThread } from "./messages.ts";
import { PoolLink } from "./pool-link.ts";

/**
 * Makes this thread compute the pool's jobs. A result is copied and never transferred: once a thread has detached any
 * buffer, V8 discards its optimised code, and from then on checks for that at every access to a typed array.
 */
export function serveJobs(open: (link: PoolLink) => (job: Job) => Promise<unknown>): void {
  if (!parentPort) throw new Error("This program is a thread of surveysim's pool. Run surveysim itself.");
  // Standard output is for results, whatever users' code prints.
  globalThis.console = new Console(process.stderr);
  const link = new PoolLink(parentPort);
  const compute = open(link);
  parentPort.on("message", (message: ToThread) => {
    if (message.type === "answer") return link.answer(message.id, message.answer);
    compute(message.job)
      .then((value) => link.post({ type: "done", value }))
      .catch((error: unknown) => link.post({ type: "failed", error: packError(error) }));
  });
  link.post({ type: "ready" });
}
