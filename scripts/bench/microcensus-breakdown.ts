// Prints, as JSON, the CPU time of building the Microcensus population and of the parts of one replication.
// node scripts/ts.mjs scripts/bench/microcensus-breakdown.ts [scale]
import { fileURLToPath } from "node:url";
import { loadStudy, localResources } from "@surveysim/runtime/load-study";
import { StudyRunner } from "@surveysim/study/runner";
import { openStream } from "@surveysim/study/streams";

async function cpuMilliseconds(work: () => unknown): Promise<number> {
  const before = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

const preset = fileURLToPath(new URL("../../packages/study/presets/microcensus.yaml", import.meta.url));
const planned = await loadStudy(preset, [["population.scale", Number(process.argv[2] ?? 1)]]);
const runner = new StudyRunner(planned.study, localResources(planned));
const building = await cpuMilliseconds(() => runner.replicator(0));
const replicator = await runner.replicator(0);
const { design } = replicator.scenario;
const count = planned.plan.scenarios[0].chunkSize;

await runner.runChunk({ scenario: 0, first: 1, count: 5 }, "summary");
const sampling = await cpuMilliseconds(() => {
  for (let number = 1; number <= count; number++)
    design?.prepared.draw(openStream(1, number, "sample", design.part.key));
});
const replicating = await cpuMilliseconds(async () => {
  for (let number = 1; number <= count; number++) await replicator.run(number);
});
const whole = await cpuMilliseconds(() => runner.runChunk({ scenario: 0, first: 1, count }, "summary"));
const parts = { sampling, fitting: replicating - sampling, accumulating: whole - replicating, whole };
const each = Object.entries(parts).map(([name, total]) => [name, total / count]);
console.log(JSON.stringify({ building, ...Object.fromEntries(each) }));
