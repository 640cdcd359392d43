import type { Command } from "commander";
import { hostOption, portNumber, type ServerFlag, serverOption } from "../api-options.ts";
import { type Format, formatOption } from "../print-rows.ts";
import { wholeNumber } from "../study-options.ts";
import type { WorkerFlags } from "./worker.ts";

export function addServerCommands(program: Command): void {
  program
    .command("sql")
    .description("query the results: the views studies, performance, summary, replicates and outcomes")
    .argument("<query>", "one SQL statement that only reads, or - to take it from standard input")
    .addOption(formatOption())
    .addOption(serverOption())
    .action(async (query: string, options: ServerFlag & { format: Format }) =>
      (await import("./sql.ts")).sql(query, options),
    );

  program
    .command("worker")
    .description("compute chunks for the coordinator, until stopped")
    .option("--threads <number>", "chunks to compute at once (default: one per core)", wholeNumber(1))
    .option("--allow-code", "also take studies that run users' own JavaScript or R")
    .option("--chunk-seconds <number>", "the time limit of a chunk (default: at least an hour)", wholeNumber(1))
    .option("--grace-seconds <number>", "time to finish the chunks in hand when stopped", wholeNumber(0), 5)
    .option("--idle-seconds <number>", "stop after this long without a chunk, as in a batch job", wholeNumber(1))
    .option("--port <number>", "serve /healthz, /readyz and /metrics on this port", portNumber)
    .addOption(hostOption())
    .action(async (flags: WorkerFlags) => (await import("./worker.ts")).worker(flags));

  program
    .command("analyst")
    .description("make a Postgres login that reads the views and never the microdata, and print its URL")
    .argument("<name>", "the login's name; naming it again gives it a new password")
    .option("--remove", "remove the login")
    .action(async (name: string, options: { remove?: boolean }) =>
      (await import("./analyst.ts")).analyst(name, options),
    );
}
