// Fails if a package imports against the direction of the layers, or if a computing package does I/O.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";

/** What each package may import. The store, the queue and the services never see an estimator or a design. */
const ALLOWED = {
  numerics: [],
  populations: ["numerics"],
  designs: ["numerics", "populations"],
  estimators: ["numerics", "populations", "designs"],
  measures: ["numerics"],
  study: ["numerics", "populations", "designs", "estimators", "measures"],
  histories: ["numerics", "populations"],
  tables: ["numerics", "populations"],
  runtime: ["numerics", "populations", "designs", "estimators", "measures", "study", "histories", "tables"],
  store: ["numerics", "measures", "study"],
  queue: ["numerics", "store"],
  report: ["numerics", "measures", "study", "store"],
  worker: ["numerics", "populations", "measures", "study", "runtime", "store", "queue"],
  coordinator: ["numerics", "populations", "measures", "study", "runtime", "store", "queue", "report"],
};
ALLOWED.cli = Object.keys(ALLOWED);
const WITHOUT_IO = ["numerics", "populations", "designs", "estimators", "measures", "study", "histories"];
const PURE_BUILT_INS = ["node:crypto"];
const SPECIFIER = /(?:\bfrom |\bimport\(|^import )"([^"\n]+)"/gm;

function faultOf(name, source, file, specifier) {
  if (specifier.startsWith(".")) {
    return resolve(file, "..", specifier).startsWith(source + sep) ? null : "reaches outside its package's source";
  }
  if (specifier.startsWith("node:")) {
    return WITHOUT_IO.includes(name) && !PURE_BUILT_INS.includes(specifier) ? `but ${name} does no I/O` : null;
  }
  const other = /^@surveysim\/([^/]+)/.exec(specifier)?.[1];
  return !other || ALLOWED[name]?.includes(other) ? null : `but ${name} may not depend on ${other}`;
}

const root = resolve(process.argv[2] ?? ".");
for (const group of ["packages", "services"]) {
  for (const name of readdirSync(join(root, group))) {
    const source = join(root, group, name, "src");
    const entries = existsSync(source) ? readdirSync(source, { recursive: true }) : [];
    for (const entry of entries.filter((path) => path.endsWith(".ts"))) {
      const file = join(source, entry);
      for (const [, specifier] of readFileSync(file, "utf8").matchAll(SPECIFIER)) {
        const fault = faultOf(name, source, file, specifier);
        if (!fault) continue;
        console.error(`${relative(root, file)} imports "${specifier}", ${fault}.`);
        process.exitCode = 1;
      }
    }
  }
}
