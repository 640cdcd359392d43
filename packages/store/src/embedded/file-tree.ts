import * as fs from "node:fs";
import { chmod, copyFile, open } from "node:fs/promises";
import { join } from "node:path";

export async function sync(path: string): Promise<void> {
  if (process.platform === "win32" && fs.statSync(path).isDirectory()) return;
  const handle = await open(path, process.platform === "win32" ? "r+" : "r");
  await handle.sync().finally(() => handle.close());
}

/** Several files at a time keep the disk busy and share its flushes. Nothing still runs when this rejects. */
async function inParallel(names: string[], work: (name: string) => Promise<void>): Promise<void> {
  const next = async (): Promise<void> => {
    for (let name = names.pop(); name !== undefined; name = names.pop()) await work(name);
  };
  for (const lane of await Promise.allSettled(Array.from({ length: 16 }, next))) {
    if (lane.status === "rejected") throw lane.reason;
  }
}

export function syncTree(folder: string): Promise<void> {
  const names = fs.readdirSync(folder, { recursive: true, encoding: "utf8" });
  return inParallel(["", ...names], (name) => sync(join(folder, name)));
}

/** Copies the contents of a folder into an empty one. The copies are for the owner alone, or for all to read. */
export function copyTree(from: string, to: string, readers: "owner" | "all"): Promise<void> {
  const mask = readers === "all" ? 0o755 : 0o700;
  const files: string[] = [];
  const walk = (folder: string): void => {
    fs.chmodSync(join(to, folder), mask);
    for (const entry of fs.readdirSync(join(from, folder), { withFileTypes: true })) {
      const name = join(folder, entry.name);
      if (entry.isDirectory()) {
        fs.mkdirSync(join(to, name));
        walk(name);
      } else files.push(name);
    }
  };
  walk("");
  return inParallel(files, async (name) => {
    await copyFile(join(from, name), join(to, name), fs.constants.COPYFILE_FICLONE);
    await chmod(join(to, name), mask & 0o666);
  });
}
