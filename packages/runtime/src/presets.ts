import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** Beside the bundle, or in the study package when run from source. */
function presetFolder(): string {
  const bundled = fileURLToPath(new URL("presets", import.meta.url));
  return existsSync(bundled) ? bundled : fileURLToPath(new URL("../../study/presets", import.meta.url));
}

/** The study files shipped with the package: name → path, sorted by name. */
export function presets(): Map<string, string> {
  const folder = presetFolder();
  const names = readdirSync(folder).flatMap((file) => (file.endsWith(".yaml") ? [file.slice(0, -5)] : []));
  return new Map(names.sort().map((name) => [name, join(folder, `${name}.yaml`)]));
}
