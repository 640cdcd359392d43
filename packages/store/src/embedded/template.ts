import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { dirname, join, sep } from "node:path";
import { installedBinaries } from "./binaries.ts";
import { copyTree, syncTree } from "./file-tree.ts";

/**
 * initdb takes most of a first start, and always makes the same empty database. A copy of that, without any password,
 * is kept in node_modules/.cache for later homes. Null where the binaries lie in no node_modules.
 */
export function templatePath(options: readonly string[]): string | null {
  const native = installedBinaries();
  const [installation, inside] = native.split(`${sep}node_modules${sep}`);
  if (inside === undefined) return null;
  const manifest = fs.readFileSync(join(native, "..", "package.json"));
  const key = createHash("sha256").update(manifest).update(options.join(" ")).digest("hex").slice(0, 16);
  return join(installation, "node_modules", ".cache", "surveysim", `empty-database-${key}`);
}

/** Does nothing where the installation is read-only or full, or another command was quicker: it only saves time. */
export async function saveTemplate(data: string, template: string): Promise<void> {
  const draft = `${template}-${process.pid}`;
  try {
    fs.mkdirSync(dirname(template), { recursive: true });
    fs.mkdirSync(draft);
    await copyTree(data, draft, "all");
    await syncTree(draft);
    fs.renameSync(draft, template);
  } catch (error) {
    if (!(error instanceof Error && "syscall" in error)) throw error;
    if (fs.existsSync(draft)) fs.rmSync(draft, { recursive: true });
  }
}
