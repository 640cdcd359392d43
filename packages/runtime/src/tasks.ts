import { quote } from "@surveysim/numerics/input-error";
import type { Json } from "@surveysim/numerics/json";
import type { StudyResources } from "@surveysim/study/types";

/** Computes part `index` of a job that is not a study. Its bytes depend on its arguments alone, and are given away. */
export type TaskRunner = (input: Json, index: number, resources: StudyResources) => Uint8Array | Promise<Uint8Array>;

/** By kind. Each is loaded when it is first needed. */
const runners = new Map<string, () => Promise<TaskRunner>>([
  ["panel-fit", async () => (await import("./panel/fit-task.ts")).fitTask],
]);

export async function runTask(
  kind: string,
  input: Json,
  index: number,
  resources: StudyResources,
): Promise<Uint8Array> {
  const load = runners.get(kind);
  if (!load) throw new Error(`This version of surveysim has no task of kind ${quote(kind)}. Upgrade the worker.`);
  return (await load())(input, index, resources);
}
