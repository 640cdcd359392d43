import { readdir, rm } from "node:fs/promises";
import { join } from "node:path";
import type { Database, Queryable } from "./database.ts";
import { fetchFile } from "./files.ts";
import { surveysimHome } from "./home.ts";

export async function deploymentId(database: Queryable): Promise<string> {
  const [{ id }] = await database.query<{ id: string }>("select id from surveysim_private.deployment");
  return id;
}

async function cacheFolder(database: Database): Promise<string> {
  return join(surveysimHome(), "cache", "files", await deploymentId(database));
}

/** The path of a stored file on this machine. */
export async function cachedFile(database: Database, hash: string): Promise<string> {
  return fetchFile(database, hash, await cacheFolder(database));
}

/** Deletes this machine's copies of the files that the database no longer holds. */
export async function pruneFileCache(database: Database): Promise<void> {
  const folder = await cacheFolder(database);
  const names = await readdir(folder).catch((error: NodeJS.ErrnoException) => {
    if (error.code === "ENOENT") return [];
    throw error;
  });
  if (names.length === 0) return;
  const stale = await database.query<{ name: string }>(
    `select name from unnest($1::text[]) name
     where not exists (select from surveysim_private.files where hash = left(name, 64))`,
    [names],
  );
  for (const { name } of stale) await rm(join(folder, name), { force: true });
}
