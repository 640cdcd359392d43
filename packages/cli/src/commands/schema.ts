import { studyJsonSchema } from "@surveysim/runtime/json-schema";

export function printSchema(): void {
  process.stdout.write(`${JSON.stringify(studyJsonSchema(), null, 2)}\n`);
}
