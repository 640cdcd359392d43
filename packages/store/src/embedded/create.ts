import { randomBytes } from "node:crypto";
import { once } from "node:events";
import * as fs from "node:fs";
import { open } from "node:fs/promises";
import { join } from "node:path";
import type { Folder } from "./folder.ts";
import { handOver, type Launch, launch } from "./launch.ts";

export const OWNER = "surveysim";

async function sync(path: string): Promise<void> {
  if (process.platform === "win32" && fs.statSync(path).isDirectory()) return;
  const handle = await open(path, process.platform === "win32" ? "r+" : "r");
  await handle.sync().finally(() => handle.close());
}

/** Several files at a time share the disk's flushes, which initdb's own one-by-one pass does not. */
async function syncTree(folder: string): Promise<void> {
  const names = ["", ...fs.readdirSync(folder, { recursive: true, encoding: "utf8" })];
  const next = async (): Promise<void> => {
    for (let name = names.pop(); name !== undefined; name = names.pop()) await sync(join(folder, name));
  };
  await Promise.all(Array.from({ length: 16 }, next));
}

/** Makes the data folder and its password. The folder appears whole or not at all. */
export async function createData(folder: Folder, setting: Launch): Promise<void> {
  for (const name of fs.readdirSync(folder.root).filter((entry) => entry.startsWith("draft-"))) {
    fs.rmSync(join(folder.root, name), { recursive: true, force: true, maxRetries: 10 });
  }
  const draft = fs.mkdtempSync(join(folder.root, "draft-"));
  try {
    if (!fs.existsSync(folder.password) || fs.statSync(folder.password).size === 0) {
      fs.writeFileSync(folder.password, randomBytes(24).toString("hex"), { mode: 0o600 });
    }
    fs.mkdirSync(join(draft, "data"), { mode: 0o700 });
    fs.copyFileSync(folder.password, join(draft, "password"));
    handOver(draft, setting.account);
    const initdb = launch(
      "initdb",
      (base) => [
        `--pgdata=${join(base, "data")}`,
        `--pwfile=${join(base, "password")}`,
        `--username=${OWNER}`,
        "--auth=scram-sha-256",
        "--encoding=UTF8",
        "--locale=C",
        "--locale-provider=builtin",
        "--builtin-locale=C.UTF-8",
        "--no-sync",
        "--no-instructions",
      ],
      { ...setting, data: draft },
    );
    const [code] = await once(initdb, "exit");
    if (code !== 0) {
      const lines = fs.readFileSync(folder.log, "utf8").split("\n");
      // An empty log is itself the sign of a full disk, which this write then names.
      fs.writeFileSync(join(draft, "probe"), Buffer.alloc(1 << 20));
      throw new Error(lines.filter((line) => /error|FATAL|PANIC/.test(line)).join("\n") || `initdb ended with ${code}`);
    }
    await Promise.all([syncTree(join(draft, "data")), sync(folder.password)]);
    fs.renameSync(join(draft, "data"), folder.data);
    await sync(folder.root);
  } finally {
    fs.rmSync(draft, { recursive: true, force: true });
  }
}
