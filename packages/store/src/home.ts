import { homedir } from "node:os";
import { join, resolve } from "node:path";

/** The folder of the embedded database and the caches: SURVEYSIM_HOME, or the system's place for a user's data. */
export function surveysimHome(): string {
  const { SURVEYSIM_HOME, LOCALAPPDATA, XDG_DATA_HOME } = process.env;
  if (SURVEYSIM_HOME) return resolve(SURVEYSIM_HOME);
  if (process.platform === "win32") return join(LOCALAPPDATA || join(homedir(), "AppData", "Local"), "surveysim");
  if (process.platform === "darwin") return join(homedir(), "Library", "Application Support", "surveysim");
  return join(XDG_DATA_HOME || join(homedir(), ".local", "share"), "surveysim");
}
