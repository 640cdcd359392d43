// One and two single-thread workers on Redis, and where the CPU time goes. Needs Linux and redis-server.
import { runScript } from "../run-script.mjs";

export const long = true;

const REPLICATIONS = 30_000;

export default function ({ record }) {
  const [one, two] = [1, 2].map((workers) =>
    runScript("cluster/scaling.mjs", workers, "mebfh", "--replications", REPLICATIONS),
  );
  record(`mebfh × ${REPLICATIONS}, one worker`, one.seconds, "s", { atLeast: 60 });
  record(`mebfh × ${REPLICATIONS}, two workers`, two.seconds, "s");
  record("speed-up", one.seconds / two.seconds, "×", { atLeast: 1.8 });
  const { postgres, redis, coordinator, workerMain, computing } = two.cpu;
  const share = (seconds) => (100 * seconds) / (postgres + redis + coordinator + workerMain + computing);
  record("CPU time in the Postgres and Redis servers", share(postgres + redis), "%");
  record("… with the coordinator and the workers' main threads", 100 - share(computing), "%", { atMost: 10 });
}
