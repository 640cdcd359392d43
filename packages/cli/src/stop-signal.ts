import { constants } from "node:os";

/** Aborted by the first SIGINT or SIGTERM, with its name as the reason. A second one ends the process at once. */
export function stopSignal(): AbortSignal {
  const controller = new AbortController();
  let firstAt = 0;
  for (const name of ["SIGINT", "SIGTERM"] as const) {
    process.on(name, () => {
      // npm passes on the Ctrl-C that the terminal has sent already.
      if (controller.signal.aborted && performance.now() > firstAt + 500) process.exit(128 + constants.signals[name]);
      firstAt ||= performance.now();
      controller.abort(name);
    });
  }
  return controller.signal;
}

/** Resolves once the signal is aborted. */
export function untilAborted(signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => (signal.aborted ? resolve() : signal.addEventListener("abort", () => resolve())));
}
