import type { Command } from "commander";
import { type Format, formatOption } from "../print-rows.ts";
import { addStudyOptions, wholeNumber } from "../study-options.ts";
import type { RunOptions } from "./run.ts";
import type { SubmitOptions } from "./submit.ts";

export function addEngineCommands(program: Command): void {
  addStudyOptions(program.command("run"))
    .description("run a study to its end and print the summary; running it again resumes it")
    .argument("<study>", "a study file or a preset")
    .option("--workers <number>", "computing threads (default: one per core)", wholeNumber(0))
    .addOption(formatOption())
    .action(async (study: string, options: RunOptions) => (await import("./run.ts")).run(study, options));

  program
    .command("serve")
    .description("run the coordinator, which hands submitted studies to workers")
    .action(async () => (await import("./serve.ts")).serve());

  addStudyOptions(program.command("submit"))
    .description("hand a study to the coordinator; submitting it again resumes or extends it")
    .argument("<study>", "a study file or a preset")
    .option("--wait", "show its progress until it ends")
    .addOption(formatOption())
    .action(async (study: string, options: SubmitOptions) => (await import("./submit.ts")).submit(study, options));

  program
    .command("list")
    .description("list the stored studies")
    .addOption(formatOption())
    .action(async (options: { format: Format }) => (await import("./manage.ts")).list(options));

  program
    .command("status")
    .description("show how far a study is")
    .argument("[name]", "the study's name; without it, all are listed")
    .addOption(formatOption())
    .action(async (name: string | undefined, options: { format: Format }) =>
      (await import("./manage.ts")).status(name, options),
    );

  program
    .command("cancel")
    .description("stop a study and free its data files; its results so far stay")
    .argument("<name>", "the study's name")
    .action(async (name: string) => (await import("./manage.ts")).cancel(name));

  program
    .command("delete")
    .description("delete a study with its results")
    .argument("<name>", "the study's name")
    .action(async (name: string) => (await import("./manage.ts")).remove(name));
}
