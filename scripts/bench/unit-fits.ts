// Prints, as JSON, the CPU microseconds that unit-level estimators take on one new sample, estimates and MSEs included.
import type { UnitSample } from "@surveysim/designs/units/unit-sample";
import { StudyRunner } from "@surveysim/study/runner";
import type { JsonObject } from "@surveysim/numerics/json";
import { Stream } from "@surveysim/numerics/stream";
import { localResources, planDefinition } from "@surveysim/runtime/load-study";

const cpu = (): number => process.cpuUsage().user + process.cpuUsage().system;

async function time(type: string, units: number, areas: number, columns: number, calls: number): Promise<number> {
  const covariates = Array.from({ length: columns }, (_, j) => `x${j + 1}`);
  const y = { type: "linear", coefficients: { x1: 1 }, effect: { variance: 0.3 } };
  const study: JsonObject = {
    name: "fits",
    replications: 1,
    population: {
      model: "synthetic",
      areas,
      sizes: (2 * units) / areas,
      columns: { ...Object.fromEntries(covariates.map((name) => [name, { type: "linear" }])), y },
    },
    design: { type: "srs", size: units },
    targets: { y: { mean: "y" } },
    estimators: { timed: { type, covariates } },
  };
  const planned = await planDefinition(study, ".");
  const replicator = await new StudyRunner(planned.study, localResources(planned)).replicator(0);
  await replicator.run(1);
  const [{ prepared, out }] = replicator.scenario.estimators;
  const sample = replicator.sample as { -readonly [Key in keyof UnitSample]: UnitSample[Key] };
  const batches: number[] = [];
  for (let batch = 0; batch < 9; batch++) {
    await replicator.run(batch + 2);
    const start = cpu();
    for (let call = 0; call < calls; call++) {
      // A new serial makes the estimator forget all that it knows of the sample.
      sample.serial += 1e6;
      const outcome = prepared.estimate(sample, out, () => new Stream(call));
      if (!("status" in outcome) || outcome.status === "failed") throw new Error(`${type} failed.`);
    }
    batches.push((cpu() - start) / calls);
  }
  return batches.sort((a, b) => a - b)[4];
}

console.log(
  JSON.stringify({
    small: await time("nested-error", 200, 20, 2, 3000),
    large: await time("nested-error", 20_000, 200, 2, 100),
    calibration: await time("calibration", 100_000, 1, 20, 5),
    greg: await time("greg", 100_000, 1, 20, 5),
  }),
);
