import { access, constants, readdir, rm } from "node:fs/promises";
import { join } from "node:path";
import type { Database, Queryable } from "./database.ts";
import { describeError } from "./errors.ts";
import { fetchFile } from "./files.ts";
import { surveysimHome } from "./home.ts";
import { createPrivateFolder } from "./private-folder.ts";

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

/** A worker that cannot cache a file would fail every study that has one, so it must not start. */
export async function checkFileCache(database: Database): Promise<void> {
  const folder = await cacheFolder(database);
  try {
    createPrivateFolder(folder);
    await access(folder, constants.W_OK);
  } catch (error) {
    throw new Error(
      `Cannot cache files in ${folder}: set SURVEYSIM_HOME to a writable folder.\n${describeError(error)}`,
    );
  }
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
