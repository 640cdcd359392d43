import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { median } from "../median.mjs";
import { askPeer, checkAgreement, type PeerResult } from "./r.ts";

export const REPLICATIONS = 10_000;
/** R runs this many, and its time is scaled up. */
export const PEER_REPLICATIONS = 500;

const CLI = fileURLToPath(new URL("../../../dist/cli.js", import.meta.url));
const covariates = ["api99", "meals"];
const STUDY = {
  name: "schools",
  replications: REPLICATIONS,
  population: { file: "apipop.csv", area: "cname" },
  design: { type: "stratified", strata: "stype", allocation: "proportional", size: 200 },
  targets: { score: { mean: "api00" }, "met-target": { mean: "sch.wide", equals: "Yes" } },
  estimators: {
    ht: { type: "horvitz-thompson" },
    direct: { type: "hajek" },
    greg: { type: "greg", covariates },
    fh: { type: "fay-herriot", covariates },
    bhf: { type: "nested-error", covariates },
  },
  baseline: "direct",
  grid: { "design.size": [200, 600] },
};

function surveysim(folder: string, home: string, ...args: string[]): string {
  const env = { ...process.env, SURVEYSIM_HOME: join(folder, home) };
  return execFileSync(process.execPath, [CLI, ...args], { cwd: folder, env, encoding: "utf8", stdio: "pipe" });
}

/** Gives R the first sample of our study, and compares all estimates. Null if R lacks a package. */
export function checkSchools(folder: string): number | null {
  if (!askPeer("schools.R", folder, "data")) return null;
  writeFileSync(join(folder, "schools.json"), JSON.stringify(STUDY));
  const replay = (...args: string[]): string => surveysim(folder, "home", "replay", "schools.json", ...args);
  writeFileSync(join(folder, "sample.csv"), replay("--show", "sample", "--format", "csv"));
  const { answer, areas } = askPeer("schools.R", folder, "answer") as PeerResult;
  const rows = JSON.parse(replay("--format", "json")) as Record<string, string>[];
  const estimates = new Map(
    rows.map((row) => [[row.target, row.estimator, row.area].join(), row.estimate as unknown as number]),
  );
  const ours = Object.keys(STUDY.targets).flatMap((target) =>
    Object.keys(STUDY.estimators).flatMap((estimator) =>
      areas.map((area) => estimates.get([target, estimator, area].join()) ?? null),
    ),
  );
  return checkAgreement("The schools study", ours, answer, 1e-3);
}

/** Ours is the whole command in an empty home, so it creates its database too. */
export function timeSchools(folder: string): { ours: number; peer: PeerResult } {
  const times = [1, 2, 3].map((run) => {
    const started = performance.now();
    surveysim(folder, `home-${run}`, "run", "schools.json", "--workers", "2");
    return performance.now() - started;
  });
  const peer = askPeer("schools.R", folder, "time", String(PEER_REPLICATIONS)) as PeerResult;
  return {
    ours: median(times),
    peer: { ...peer, milliseconds: (peer.milliseconds * REPLICATIONS) / PEER_REPLICATIONS },
  };
}
