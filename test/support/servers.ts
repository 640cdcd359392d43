// Real Postgres and Redis servers for tests: in containers where a Docker engine answers, else from local binaries.
import { spawn, spawnSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { folderIn } from "@surveysim/store/embedded/folder";
import { Lease } from "@surveysim/store/embedded/lease";
import { findPostmaster } from "@surveysim/store/embedded/postmaster";
import { freePort } from "@surveysim/store/embedded/server";
import pg from "pg";
import { describe, test } from "vitest";

const succeeds = (program, ...options) =>
  spawnSync(program, options, { stdio: "ignore", timeout: 10_000 }).status === 0;

/** SURVEYSIM_TEST_SERVERS=local keeps to the local binaries. */
const hasDocker =
  process.env.SURVEYSIM_TEST_SERVERS !== "local" &&
  (Boolean(process.env.DOCKER_HOST) || existsSync("/var/run/docker.sock")) &&
  succeeds("docker", "info");
const hasLocalRedis = succeeds("redis-server", "--version");

/** The rows of one statement, on a connection of its own. */
export async function query(url, text, values = []) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(text, values)).rows;
  } finally {
    await client.end();
  }
}

async function sharedPostgres() {
  if (!hasDocker) {
    const lease = await Lease.take(fileURLToPath(new URL("../../node_modules/.cache/test-home", import.meta.url)));
    return { url: lease.url, stop: () => lease.release() };
  }
  const { GenericContainer, Wait } = await import("testcontainers");
  const password = randomBytes(12).toString("hex");
  const container = await new GenericContainer("postgres:18")
    .withEnvironment({ POSTGRES_PASSWORD: password })
    .withExposedPorts(5432)
    .withWaitStrategy(Wait.forLogMessage(/ready to accept connections/, 2))
    .start();
  return {
    url: `postgres://postgres:${password}@${container.getHost()}:${container.getMappedPort(5432)}/postgres`,
    stop: () => container.stop(),
  };
}

let server;
let users = 0;

/** An empty database: `{ url, stop() }`. Others share its server, and with it roles. */
export async function startPostgres() {
  users++;
  const shared = (server ??= sharedPostgres());
  const { url: adminUrl, stop } = await shared;
  const name = `test_${randomBytes(8).toString("hex")}`;
  await query(adminUrl, `create database ${name}`);
  const url = new URL(adminUrl);
  url.pathname = `/${name}`;
  return {
    url: url.href,
    async stop() {
      await query(adminUrl, `drop database ${name} with (force)`);
      if (--users > 0) return;
      server = undefined;
      await stop();
    },
  };
}

/** A local server of its own: `{ url, crash(), stop() }`. After `crash` it recovers by itself, under the same URL. */
export async function startCrashablePostgres() {
  const home = mkdtempSync(join(tmpdir(), "surveysim-test-"));
  const lease = await Lease.take(home);
  return {
    url: lease.url,
    /** SIGQUIT ends every process of the server at once, with no checkpoint. */
    crash(signal = "SIGQUIT") {
      const found = findPostmaster(folderIn(home));
      if (found !== null) process.kill(found.pid, signal);
    },
    async stop() {
      await lease.release();
      rmSync(home, { recursive: true, force: true });
    },
  };
}

/** A local Redis that keeps nothing on disk: `{ url, restart(), stop() }`. `restart` kills it, so it comes back empty. */
export async function startLocalRedis(options = []) {
  const port = await freePort();
  const folder = mkdtempSync(join(tmpdir(), "surveysim-test-"));
  const settings = ["--bind", "127.0.0.1", "--port", `${port}`, "--save", "", "--dir", folder, ...options];
  let child;
  const killNow = () => child.kill("SIGKILL");
  const start = () =>
    new Promise((resolve, reject) => {
      let log = "";
      child = spawn("redis-server", settings, { stdio: ["ignore", "pipe", "inherit"] });
      child.on("error", reject).on("exit", () => reject(new Error(`Redis did not start:\n${log}`)));
      child.stdout.on("data", (text) => /Ready to accept connections/i.test((log += text)) && resolve());
    });
  const kill = async () => killNow() && (await once(child, "exit"));
  await start();
  process.on("exit", killNow);
  return {
    url: `redis://127.0.0.1:${port}`,
    async restart() {
      await kill();
      await start();
    },
    async stop() {
      process.off("exit", killNow);
      await kill();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

/** An empty Redis: `{ url, restart(), stop() }`. Use it inside `describeWithRedis`. */
export async function startRedis() {
  if (!hasDocker) return startLocalRedis();
  const { GenericContainer } = await import("testcontainers");
  const port = await freePort();
  const container = await new GenericContainer("redis:7")
    .withCommand(["redis-server", "--save", ""])
    .withExposedPorts({ container: 6379, host: port })
    .start();
  return {
    url: `redis://${container.getHost()}:${port}`,
    restart: () => container.restart({ timeout: 0 }),
    stop: () => container.stop(),
  };
}

/** A suite that needs Redis (with `local`, the redis-server program). Without it the suite is skipped; under CI it fails. */
export function describeWithRedis(title, suite, { local = false } = {}) {
  describe(`${title}`, () => {
    if (hasLocalRedis || (hasDocker && !local)) return suite();
    const reason = `"${title}" needs Redis: install redis-server${local ? "" : ", or start a Docker engine"}.`;
    if (process.env.CI === "true") {
      return test("has a Redis server", () => {
        throw new Error(reason);
      });
    }
    process.stderr.write(`Skipped: ${reason}\n`);
    test.skip("needs Redis", () => {});
  });
}
