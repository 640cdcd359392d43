import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { createSandbox } from "../support/cli.ts";
import { describeWithRedis, query, startPostgres, startRedis } from "../support/servers.ts";
import { eventually, STUDY, UNITS, UNITS_CSV } from "./support.ts";

const FULL = {
  ...STUDY,
  estimators: { ...STUDY.estimators, bhf: { type: "nested-error", covariates: ["x"] } },
  grid: { "design.size": [24, 60] },
};

let sandbox;
let server;
let first;

/** A digest of the very bits of a study's replicates, and how many there are. */
const digestSql = (name, where = "true") => `
  select count(*)::integer as count, md5(string_agg(
    concat_ws(' ', scenario, estimator, area, replication, outcome, float8send(estimate), float8send(truth), float8send(mse_estimate)),
    ',' order by scenario, estimator, area, replication)) as digest
  from surveysim.replicates where study = '${name}' and ${where}`;
const digest = (name, where) => query(server.url, digestSql(name, where));

beforeAll(async () => {
  server = await startPostgres();
  sandbox = createSandbox({ SURVEYSIM_DATABASE_URL: server.url });
  sandbox.write("units.csv", UNITS_CSV);
  sandbox.write("study.json", FULL);
  first = await sandbox.run(["run", "study.json", "--workers", "1"]);
});
afterAll(async () => {
  await sandbox.remove();
  await server.stop();
});

describe("run", () => {
  test("shows progress on standard error, and prints the summary and a query that works", async () => {
    expect(first.code).toBe(0);
    expect(first.stderr).toMatch(/^Starting small: 2 scenarios × 60 replications, 36 series\. Keeping every replicate/);
    expect(first.stderr).toContain("100%");
    expect(first.stdout).toMatch(/^design\.size=24 +y +direct +[\d.]+% ±/m);
    expect(await sandbox.sql(/sql "(.*)"\n$/.exec(first.stdout)[1])).toHaveLength(6);
  });

  test("prints the stored result when it is run again", async () => {
    const again = await sandbox.run(["run", "study.json"]);
    expect(again).toMatchObject({ code: 0, stdout: first.stdout });
    expect(again.stderr).toMatch(/complete already/);
  });

  test("refuses a changed grid under the old name, and shows the difference", async () => {
    sandbox.write("changed.json", { ...FULL, grid: { "design.size": [24, 90] } });
    const { code, stdout, stderr } = await sandbox.run(["run", "changed.json"]);
    expect([code, stdout]).toEqual([2, ""]);
    expect(stderr).toContain("grid.design.size: was [24,60], is now [24,90]");
  });

  test("records a message of 20 kB that holds a NUL, and ends", async () => {
    sandbox.write("loud.mjs", LOUD);
    const estimators = { direct: { type: "hajek" }, loud: { type: "module", file: "loud.mjs" } };
    sandbox.write("loud.json", { ...STUDY, name: "loud", estimators });
    expect(await sandbox.ok(["run", "loud.json", "--workers", "1"])).toMatch(
      /loud: failed in 60 of 60 replications \(.*before/,
    );
    const rows = await query(server.url, "select * from surveysim.outcomes where study = 'loud' order by estimator");
    expect(rows).toMatchObject([
      { outcome: "ok", count: 60 },
      { outcome: "failed", count: 60, first_replication: 1, message: expect.stringContaining("before\uFFFDafter") },
    ]);
  });

  test("gives the exact variance of a stratified total", async () => {
    const study = { name: "total", replications: 4000, population: { file: "units.csv" }, design: STUDY.design };
    sandbox.write("total.json", {
      ...study,
      targets: { y: { total: "y" } },
      estimators: { ht: { type: "horvitz-thompson" } },
    });
    await sandbox.ok(["run", "total.json", "--workers", "1"]);
    const [row] = await query(server.url, "select * from surveysim.performance where study = 'total'");
    expect(Math.abs(row.mse - stratifiedVariance(UNITS, { s0: 8, s1: 8, s2: 8 }))).toBeLessThan(4 * row.mse_mcse);
  });
});

const LOUD = `export default {
  needs: "units",
  prepare: () => ({ reports: "estimate", estimate() { throw new Error("before\\0after" + "x".repeat(20_000)); } }),
};`;

/** Σ N² (1 − n/N) S² / n over strata. */
function stratifiedVariance(units, sizes) {
  let variance = 0;
  for (const [stratum, n] of Object.entries(sizes)) {
    const values = units.filter((unit) => unit.stratum === stratum).map(({ y }) => y);
    const size = values.length;
    const mean = values.reduce((sum, y) => sum + y, 0) / size;
    const spread = values.reduce((sum, y) => sum + (y - mean) ** 2, 0) / (size - 1);
    variance += (size * (size - n) * spread) / n;
  }
  return variance;
}

describe("replicates are the same, bit for bit,", () => {
  const expectSame = async (name, where, count) => {
    const expected = await digest("small", where);
    expect(expected[0].count).toBe(count);
    expect(await digest(name)).toEqual(expected);
  };

  test("with two workers and another chunk size", async () => {
    await sandbox.ok(["run", "study.json", "--name", "two", "--workers", "2", "--chunk-size", "7"]);
    await expectSame("two", "true", 2160);
  });

  test("with a scenario and an estimator removed", async () => {
    const { greg: _, ...estimators } = FULL.estimators;
    sandbox.write("less.json", { ...FULL, name: "less", estimators, grid: { "design.size": [60] } });
    await sandbox.ok(["run", "less.json", "--workers", "1"]);
    await expectSame("less", "scenario = 'design.size=60' and estimator <> 'greg'", 720);
  });

  describeWithRedis("on Redis", () => {
    test("through serve, worker and submit", async () => {
      const redis = await startRedis();
      const env = { SURVEYSIM_REDIS_URL: redis.url };
      const services = [sandbox.spawn(["serve", "--port", "0"], env), sandbox.spawn(["worker"], env)];
      try {
        await sandbox.ok(["submit", "study.json", "--name", "redis", "--wait"], env);
        expect(await query(server.url, "select from surveysim_private.workers where queue like 'postgres%'")).toEqual(
          [],
        );
        await expectSame("redis", "true", 2160);
      } finally {
        for (const service of services) service.kill();
        await Promise.all(services.map(({ exited }) => exited));
        await redis.stop();
      }
    });
  });

  test("in the embedded store, after Ctrl-C, kill -9 and a rerun", async () => {
    const embedded = { SURVEYSIM_DATABASE_URL: "" };
    const command = ["run", "study.json", "--chunk-size", "2", "--replications", "150", "--workers", "1"];
    const stopped = sandbox.spawn(command, embedded);
    await stopped.waitFor(/ [1-9]\d%/);
    stopped.kill("SIGINT");
    expect(await stopped.exited).toMatchObject({
      code: 130,
      stdout: "",
      stderr: expect.stringMatching(/same command again to resume/),
    });

    const killed = sandbox.spawn(command, { ...embedded, SURVEYSIM_LEASE_SECONDS: "86400" });
    await killed.waitFor(/Resuming[^]* [4-9]\d%/);
    killed.kill("SIGKILL");
    expect((await killed.exited).signal).toBe("SIGKILL");

    // The killed run took a lease of a day, so this one ends only if it does not wait for that.
    const rerun = await sandbox.run(command, embedded);
    expect(rerun).toMatchObject({ code: 0, stderr: expect.stringMatching(/^Resuming/) });
    expect(await sandbox.sql(digestSql("small", "replication <= 60"), embedded)).toEqual(await digest("small"));
    expect(await sandbox.sql("select count(*) from replicates", embedded)).toEqual([{ count: 36 * 150 }]);
  });
});

test("cancelling ends a run with exit code 1, and status, list and delete tell of it", async () => {
  const running = sandbox.spawn(["run", "study.json", "--name", "long", "--replications", "1000000", "--workers", "1"]);
  await running.waitFor(/Keeping the summary only: replicates would take/);
  await eventually(async () => {
    expect(await query(server.url, "select from surveysim.summary where study = 'long'")).not.toEqual([]);
  });
  expect(await sandbox.ok(["status", "long"])).toMatch(/^long is running on 1 worker\.\n.*% .* left\n/);
  await sandbox.ok(["cancel", "long"]);
  expect(await running.exited).toMatchObject({ code: 1, stderr: expect.stringContaining('"long" was cancelled') });
  expect(await sandbox.ok(["list"])).toMatch(/^long +cancelled/m);
  await sandbox.ok(["delete", "long"]);
  expect(await sandbox.run(["status", "long"])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("no study named"),
  });
});
