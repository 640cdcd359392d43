// The commands' work, through a coordinator's API.
import { setTimeout as sleep } from "node:timers/promises";
import { ApiError, Client } from "@surveysim/coordinator/api/client";
import type { Submission } from "@surveysim/coordinator/api/types";
import { InputError, quote } from "@surveysim/numerics/input-error";
import type { PlannedStudy } from "@surveysim/runtime/load-study";
import type { EngineOptions } from "./local-engine.ts";
import { hasCompleted, PATIENCE_MS, StudyFailedError } from "./study-end.ts";
import { submissionText } from "./submission-text.ts";
import { readToken } from "./token.ts";

const USERS_FAULTS = ["invalid", "unauthorized", "forbidden", "not-found", "conflict", "too-large"];
const RETRY_MS = 500;

/** Lends a client. What the server refuses is bad input, as it would be without one. */
export async function withServer<T>(url: string, work: (client: Client) => Promise<T>): Promise<T> {
  try {
    return await work(new Client(url, { token: readToken() }));
  } catch (error) {
    throw error instanceof ApiError && USERS_FAULTS.includes(error.code) ? new InputError(error.message) : error;
  }
}

/** Uploads the files that the server lacks, submits the study, and says what becomes of it. */
export async function submitTo(client: Client, planned: PlannedStudy): Promise<Submission> {
  for (const [hash, path] of Object.entries(planned.paths)) {
    if ((await client.upload(path)) !== hash)
      throw new InputError(`${path} changed while it was being read. Try again.`);
  }
  const answer = await client.submit(planned.study);
  const submission = { ...answer, name: answer.study, stoppedKeeping: answer.stopped_keeping };
  process.stderr.write(`${submissionText(planned, submission)}\n`);
  return answer;
}

/** Waits until a study ends, through restarts of the server, and throws unless it completed. */
export async function followOn(client: Client, name: string, { signal, onProgress }: EngineOptions): Promise<true> {
  for (let reached = performance.now(); ; await sleep(RETRY_MS)) {
    try {
      for await (const status of client.watch(name, signal)) {
        reached = performance.now();
        onProgress?.(status);
        if (hasCompleted(status)) return true;
      }
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      if (error.code === "not-found") throw new StudyFailedError(`${quote(name)} was deleted.`);
      if (error.code !== "unavailable" || performance.now() > reached + PATIENCE_MS) throw error;
    }
  }
}
