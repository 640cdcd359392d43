import { mkdirSync, statSync } from "node:fs";
import { dirname } from "node:path";

/** Makes a folder and its parents, for this user alone. Node's `recursive` reports a full or read-only disk as ENOENT. */
export function createPrivateFolder(path: string, withParents = true): void {
  try {
    mkdirSync(path, { mode: 0o700 });
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) return;
    if (code !== "ENOENT" || !withParents || dirname(path) === path) throw error;
    createPrivateFolder(dirname(path));
    createPrivateFolder(path, false);
  }
}
