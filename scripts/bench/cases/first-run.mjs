// What a newcomer waits for. Every run has an empty home, so it creates and starts its database too.
import { join } from "node:path";

const schools = process.env.SURVEYSIM_SCHOOLS;

export default async function ({ surveysim, record, scratch }) {
  let homes = 0;
  const repeat = async (args) => {
    const runs = [];
    for (let i = 0; i < 5; i++) runs.push(await surveysim(args, { home: join(scratch, `home-${homes++}`) }));
    return {
      ...runs.toSorted((a, b) => a.seconds - b.seconds)[2],
      megabytes: Math.max(...runs.map((run) => run.megabytes)),
    };
  };
  record("--help", (await repeat(["--help"])).seconds, "s", { atMost: 0.2 });
  for (const [name, study] of Object.entries({ mebfh: "mebfh", schools })) {
    if (study === undefined) {
      console.log("  schools: skipped. Set SURVEYSIM_SCHOOLS to its study file.");
      continue;
    }
    const { seconds, megabytes, cpu } = await repeat(["run", study]);
    record(`run ${name}`, seconds, "s", { atMost: 4 });
    record(`run ${name}, peak memory`, megabytes, "MB", { atMost: 1024 });
    for (const [part, used] of Object.entries(cpu)) record(`  CPU time of ${part}`, used, "s");
  }
}
