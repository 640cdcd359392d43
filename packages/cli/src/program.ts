import { NUMERICS_VERSION, PROGRAM_VERSION } from "@surveysim/study/version";
import { Command } from "commander";
import { addDeskCommands } from "./commands/desk.ts";
import { addEngineCommands } from "./commands/engine.ts";
import { addPanelCommands } from "./commands/panel.ts";
import { addReportCommand } from "./commands/reports.ts";
import { addServerCommands } from "./commands/server.ts";
import { addStudyCommands } from "./commands/study.ts";

/** Declares the commands. Each loads its action only when it runs, which keeps `--help` quick. */
export function createProgram(): Command {
  const program = new Command("surveysim")
    .description("Monte Carlo studies of survey and small area estimators.")
    .version(`${PROGRAM_VERSION} (numerics ${NUMERICS_VERSION})`)
    .showSuggestionAfterError()
    .exitOverride();
  addEngineCommands(program);
  addServerCommands(program);
  addStudyCommands(program);
  addDeskCommands(program);
  addReportCommand(program);
  addPanelCommands(program);
  return program.addHelpText("after", "\nTo begin: surveysim run mebfh, or surveysim init your-data.csv");
}
