import type { Command } from "commander";
import { type Format, formatOption } from "../print-rows.ts";

export function addServerCommands(program: Command): void {
  program
    .command("sql")
    .description("query the results: the views studies, performance, summary, replicates and outcomes")
    .argument("<query>", "one SQL statement that only reads, or - to take it from standard input")
    .addOption(formatOption())
    .action(async (query: string, options: { format: Format }) => (await import("./sql.ts")).sql(query, options));

  program
    .command("analyst")
    .description("make a Postgres login that reads the views and never the microdata, and print its URL")
    .argument("<name>", "the login's name; naming it again gives it a new password")
    .option("--remove", "remove the login")
    .action(async (name: string, options: { remove?: boolean }) =>
      (await import("./analyst.ts")).analyst(name, options),
    );
}
