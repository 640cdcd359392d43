import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export interface PeerResult {
  /** Names and versions. */
  readonly package: string;
  readonly answer: (number | null)[];
  readonly areas: string[];
  readonly milliseconds: number;
}

const ONE_THREAD = {
  OPENBLAS_NUM_THREADS: "1",
  OMP_NUM_THREADS: "1",
  MKL_NUM_THREADS: "1",
  VECLIB_MAXIMUM_THREADS: "1",
};
const NOT_INSTALLED = 3;

/** R's output, or null if it lacks a package. */
export function runR(args: readonly string[]): string | null {
  const cwd = fileURLToPath(new URL(".", import.meta.url));
  const { error, status, stdout, stderr } = spawnSync("Rscript", args, {
    cwd,
    env: { ...process.env, ...ONE_THREAD },
    encoding: "utf8",
  });
  if (error) throw new Error(`Rscript does not start (${error.message}). See docs/performance.md for what to install.`);
  if (status === NOT_INSTALLED) return null;
  if (status !== 0) throw new Error(`Rscript ${args.join(" ")} failed:\n${stderr}`);
  return stdout;
}

export function askPeer(...args: string[]): PeerResult | null {
  const output = runR(args);
  return output === null ? null : (JSON.parse(output.slice(output.lastIndexOf("{"))) as PeerResult);
}

/** The largest difference, relative to the larger of the value and 0.1. Throws if it is over the tolerance. */
export function checkAgreement(
  what: string,
  ours: readonly (number | null)[],
  theirs: readonly (number | null)[],
  tolerance: number,
): number {
  if (ours.length === 0 || ours.length !== theirs.length)
    throw new Error(`${what}: ${ours.length} numbers against ${theirs.length}.`);
  const differences = ours.map((value, i) => {
    const other = theirs[i];
    if (value === null || other === null) return value === other ? 0 : Number.POSITIVE_INFINITY;
    return Math.abs(value - other) / Math.max(0.1, Math.abs(value));
  });
  const largest = Math.max(...differences);
  if (largest <= tolerance) return largest;
  const i = differences.indexOf(largest);
  throw new Error(`${what} disagrees in number ${i + 1}: ours is ${ours[i]}, and the peer's ${theirs[i]}.`);
}
