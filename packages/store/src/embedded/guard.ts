import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import type { Socket } from "node:net";
import { fileURLToPath } from "node:url";

/** The built tidy.ts: beside this module in the bundle, and in dist/ as seen from the source. */
const SCRIPTS = ["./tidy.js", "../../../../dist/tidy.js"];

/**
 * Leaves a shell waiting on a pipe. If this process dies without calling the returned function, the pipe closes and
 * the shell runs tidy.ts, so that a killed command leaves no server behind. Where there is no shell, the next command
 * to end stops that server.
 */
export function postGuard(home: string): () => void {
  const script = SCRIPTS.map((path) => fileURLToPath(new URL(path, import.meta.url))).find(existsSync);
  if (script === undefined || !existsSync("/bin/sh")) return () => {};
  const guard = spawn(
    "/bin/sh",
    ["-c", 'read -r word || exec "$@"', "surveysim-guard", process.execPath, script, home],
    {
      cwd: "/",
      detached: true,
      stdio: ["pipe", "ignore", "ignore"],
    },
  );
  const warn = (error: Error): void => process.emitWarning(`The embedded database has no guard: ${error.message}`);
  guard.on("error", warn).unref();
  (guard.stdin as Socket).on("error", warn).unref();
  return () => guard.stdin.end("done\n");
}
