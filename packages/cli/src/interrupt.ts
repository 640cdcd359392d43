import { constants } from "node:os";

/** The command was told to stop. */
export class Interrupted extends Error {
  /** The shell's convention for a signal. */
  readonly exitCode: number;

  constructor(signal: "SIGINT" | "SIGTERM") {
    super("Stopped.");
    this.exitCode = 128 + constants.signals[signal];
  }
}

/** Runs `work` with a signal that the first Ctrl-C or SIGTERM aborts with an `Interrupted`. A second ends the process. */
export async function withInterrupt<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  let firstAt = 0;
  const onSignal = (signal: "SIGINT" | "SIGTERM"): void => {
    const interrupted = new Interrupted(signal);
    // npm passes on the Ctrl-C that the terminal has sent already.
    if (controller.signal.aborted && performance.now() > firstAt + 500) process.exit(interrupted.exitCode);
    firstAt ||= performance.now();
    controller.abort(interrupted);
  };
  process.on("SIGINT", onSignal).on("SIGTERM", onSignal);
  try {
    return await work(controller.signal);
  } finally {
    process.off("SIGINT", onSignal).off("SIGTERM", onSignal);
  }
}
