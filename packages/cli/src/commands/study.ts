import type { Command } from "commander";
import { type Format, formatOption } from "../print-rows.ts";
import { addStudyOptions, type StudyOptions } from "../study-options.ts";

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
}
