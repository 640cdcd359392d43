import { fitMember } from "@surveysim/histories/panel/fit-member";
import type { Specification } from "@surveysim/histories/panel/specification";
import { TrainingData } from "@surveysim/histories/panel/training-data";
import type { ReadOptions } from "@surveysim/populations/read-options";
import type { Table } from "@surveysim/populations/table";
import type { TaskRunner } from "../tasks.ts";

export const HISTORY_FILE = "history";

export type FitTaskInput = { readonly specification: Specification; readonly read: ReadOptions };

/** Kept for as long as the thread keeps the table. */
const prepared = new WeakMap<Table, { key: string; data: TrainingData }>();

/** Fits one member of a panel model, and gives it as JSON. */
export const fitTask: TaskRunner = async (input, index, resources) => {
  const { specification, read } = input as FitTaskInput;
  const table = await resources.readTable(HISTORY_FILE, read);
  const key = JSON.stringify(specification);
  let held = prepared.get(table);
  if (held?.key !== key) prepared.set(table, (held = { key, data: new TrainingData(table, specification) }));
  return new TextEncoder().encode(JSON.stringify(fitMember(held.data, index)));
};
