import type { Command } from "commander";
import { type ApiFlags, addApiOptions, type ServerFlag, serverOption } from "../api-options.ts";
import { formatOption } from "../print-rows.ts";
import { addStudyOptions, wholeNumber } from "../study-options.ts";
import type { ShowOptions } from "./manage.ts";
import type { RunOptions } from "./run.ts";
import type { SubmitOptions } from "./submit.ts";

export function addEngineCommands(program: Command): void {
  addStudyOptions(program.command("run"))
    .description("run a study to its end and print the summary; running it again resumes it")
    .argument("<study>", "a study file or a preset")
    .option(
      "--workers <number>",
      "computing threads (default: one per core, or fewer for a short study)",
      wholeNumber(0),
    )
    .addOption(formatOption())
    .addOption(serverOption())
    .action(async (study: string, options: RunOptions) => (await import("./run.ts")).run(study, options));

  addApiOptions(program.command("serve"))
    .description("run the coordinator, which hands submitted studies to workers, and its HTTP API")
    .action(async (flags: ApiFlags) => (await import("./serve.ts")).serve(flags));

  addStudyOptions(program.command("submit"))
    .description("hand a study to the coordinator; submitting it again resumes or extends it")
    .argument("<study>", "a study file or a preset")
    .option("--wait", "show its progress until it ends")
    .addOption(formatOption())
    .addOption(serverOption())
    .action(async (study: string, options: SubmitOptions) => (await import("./submit.ts")).submit(study, options));

  program
    .command("list")
    .description("list the stored studies")
    .addOption(formatOption())
    .addOption(serverOption())
    .action(async (options: ShowOptions) => (await import("./manage.ts")).list(options));

  program
    .command("status")
    .description("show how far a study is")
    .argument("[name]", "the study's name; without it, all are listed")
    .addOption(formatOption())
    .addOption(serverOption())
    .action(async (name: string | undefined, options: ShowOptions) =>
      (await import("./manage.ts")).status(name, options),
    );

  program
    .command("cancel")
    .description("stop a study and free its data files; its results so far stay")
    .argument("<name>", "the study's name")
    .addOption(serverOption())
    .action(async (name: string, options: ServerFlag) => (await import("./manage.ts")).cancel(name, options));

  program
    .command("extend")
    .description("give a stored study more replications, without its file")
    .argument("<name>", "the study's name")
    .requiredOption("--replications <number>", "replications per scenario, in all", wholeNumber(1))
    .addOption(serverOption())
    .action(async (name: string, options: ServerFlag & { replications: number }) =>
      (await import("./manage.ts")).extend(name, options),
    );

  program
    .command("delete")
    .description("delete a study with its results")
    .argument("<name>", "the study's name")
    .addOption(serverOption())
    .action(async (name: string, options: ServerFlag) => (await import("./manage.ts")).remove(name, options));
}
