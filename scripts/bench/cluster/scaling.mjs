// node scripts/ts.mjs scripts/bench/cluster/scaling.mjs <workers> <study> [flags of submit]
// Runs a study on single-thread workers and Redis. Prints its seconds and each part's CPU seconds as JSON.
import { setTimeout as sleep } from "node:timers/promises";
import { startServe, startWorker } from "../../../test/support/cluster.ts";
import { cpuOf, mainThreadCpuOf } from "../process-cpu.mjs";
import { growth, startServers } from "./servers.mjs";

const [count, ...study] = process.argv.slice(2);
const servers = await startServers({ withRedis: true });
try {
  const serve = await startServe(servers.sandbox);
  const workers = await Promise.all(Array.from({ length: Number(count) }, () => startWorker(servers.sandbox)));
  const overWorkers = (cpu) => workers.reduce((sum, { child }) => sum + cpu(child.pid), 0);
  const cpu = () => ({
    ...servers.cpu(),
    coordinator: cpuOf(serve.child.pid),
    workerMain: overWorkers(mainThreadCpuOf),
    computing: overWorkers((pid) => cpuOf(pid) - mainThreadCpuOf(pid)),
  });
  const before = cpu();
  await servers.sandbox.ok(["submit", ...study]);
  const status = `select state, error, extract(epoch from finished_at - submitted_at)::float8 as seconds
    from surveysim.studies where finished_at is not null`;
  let ended;
  while (!([ended] = await servers.sql(status))[0]) await sleep(3000);
  if (ended.state !== "completed") throw new Error(ended.error);
  console.log(JSON.stringify({ seconds: ended.seconds, cpu: growth(before, cpu()) }));
} finally {
  await servers.stop();
}
