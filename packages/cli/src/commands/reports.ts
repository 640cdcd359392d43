import type { Command } from "commander";
import { serverOption } from "../api-options.ts";
import { repeated } from "../study-options.ts";
import type { ReportFlags } from "./report.ts";

export function addReportCommand(program: Command): void {
  program
    .command("report")
    .description("write a study's tables and plots as one self-contained HTML file")
    .argument("<name>", "the study's name")
    .option("--out <file>", "the HTML file (default: the study's name, unless --plots is given)")
    .option("--plots <folder>", "save each plot there as an SVG file")
    .option("--scenario <label>", "plot only this scenario; repeatable", repeated)
    .option("--target <label>", "plot only this target; repeatable", repeated)
    .option("--all", "plot every scenario and target, even beyond 5 MB")
    .addOption(serverOption())
    .action(async (name: string, flags: ReportFlags) => (await import("./report.ts")).report(name, flags));
}
