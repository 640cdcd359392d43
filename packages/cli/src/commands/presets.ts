import { readFile } from "node:fs/promises";
import { InputError, quote, suggest } from "@surveysim/numerics/input-error";
import { presets } from "@surveysim/runtime/presets";
import { parse } from "yaml";
import { type Format, printRows } from "../print-rows.ts";

export async function showPresets(name: string | undefined, format: Format): Promise<void> {
  const known = presets();
  if (name !== undefined) {
    const path = known.get(name);
    if (!path) throw new InputError(`There is no preset ${quote(name)}. ${suggest(name, [...known.keys()])}`);
    const text = await readFile(path, "utf8");
    process.stdout.write(format === "json" ? `${JSON.stringify(parse(text, { merge: true }), null, 2)}\n` : text);
    return;
  }
  const rows = [];
  for (const [preset, path] of known) {
    const study = parse(await readFile(path, "utf8"), { merge: true }) as {
      description?: string;
      replications: number;
    };
    rows.push({ name: preset, replications: study.replications, description: study.description?.trim() ?? "" });
  }
  printRows(rows, format);
}
