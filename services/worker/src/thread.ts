// The program that each of the pool's threads runs.
import { workerData } from "node:worker_threads";
import type { ThreadSettings } from "./threads/messages.ts";
import { serveJobs } from "./threads/serve-jobs.ts";
import { Workbench } from "./threads/workbench.ts";

serveJobs((link) => {
  const workbench = new Workbench(link, workerData as ThreadSettings);
  return (job) => workbench.compute(job);
});
