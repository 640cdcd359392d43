import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

/** Runs one of this folder's scripts in a process of its own, and gives the JSON that it prints. */
export function runScript(script, ...options) {
  const command = [path("../ts.mjs"), path(script), ...options.map(String)];
  return JSON.parse(execFileSync(process.execPath, command, { stdio: ["ignore", "pipe", "inherit"] }));
}
