import { type Command, Option } from "commander";
import { type Format, formatOption } from "../print-rows.ts";
import { addStudyOptions, repeated, type StudyOptions, wholeNumber } from "../study-options.ts";
import type { ReplayOptions } from "./replay.ts";

export function addStudyCommands(program: Command): void {
  program
    .command("presets")
    .description("list the ready-made studies, or print one")
    .argument("[name]", "the preset to print")
    .addOption(formatOption())
    .action(async (name: string | undefined, options: { format: Format }) =>
      (await import("./presets.ts")).showPresets(name, options.format),
    );

  addStudyOptions(program.command("check"))
    .description("validate a study against its data, and state its size and cost")
    .argument("<study>", "a study file or a preset")
    .addOption(formatOption())
    .action(async (study: string, options: StudyOptions & { format: Format }) =>
      (await import("./check.ts")).check(study, options),
    );

  program
    .command("replay")
    .description("run one replication again in this process, and show its sample and fits")
    .argument("<study>", "a stored study's name, a study file or a preset")
    .option("--scenario <label>", "the scenario (default: the first)")
    .option("--replication <number>", "the replication, counted from 1", wholeNumber(1), 1)
    .option("--estimator <label>", "show this estimator alone")
    .option("--target <label>", "show this target alone")
    .addOption(
      new Option("--show <rows>", "print these in full").choices(["estimates", "sample", "models", "outcomes"]),
    )
    .option("--seed <number>", "for a file or preset: use this seed", wholeNumber())
    .option("--set <path=value>", "for a file or preset: change a setting; repeatable", repeated)
    .option("--allow-code", "run the modules and R files of a study from a shared database")
    .addOption(formatOption())
    .action(async (study: string, options: ReplayOptions) => (await import("./replay.ts")).replayStudy(study, options));
}
