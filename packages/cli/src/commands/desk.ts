import { type Command, InvalidArgumentError, Option } from "commander";
import { serverOption } from "../api-options.ts";
import type { FitFlags } from "../fit/flags.ts";
import { formatOption } from "../print-rows.ts";
import { repeated, wholeNumber } from "../study-options.ts";
import type { DirectFlags } from "./direct.ts";
import type { ExportFlags } from "./export.ts";
import type { InitFlags } from "./init.ts";

const READ_HELP = "a reading option: delimiter, decimal, encoding, skip, sheet, missing or text; repeatable";

const FIT_EXAMPLES = `
Examples:
  surveysim fit fay-herriot --data areas.csv --area district --y rate --variance var --covariates age,income
  surveysim fit nested-error --data sample.csv --area district --y income --covariates age --population means.csv
  surveysim fit hajek --data sample.csv --area district --y employed --equals yes --weights w --strata region`;

function level(text: string): number {
  if (Number(text) > 0 && Number(text) < 1) return Number(text);
  throw new InvalidArgumentError("Give a level between 0 and 1, such as 0.9.");
}

function withSurveyOptions(command: Command): Command {
  return command
    .option("--weights <column>", "the design weights")
    .option("--strata <column>", "the strata")
    .option("--cluster <column>", "the primary sampling units")
    .option("--fpc <column>", "the number of units or clusters in the stratum's population")
    .option("--population <file>", "one row per unit, or each area's covariate means and size N")
    .option("--population-size <column>", "the column of area sizes in that file, if it is not N")
    .option("--population-read <option=value>", "a reading option for that file; repeatable", repeated);
}

function addFit(program: Command): void {
  const fit = program
    .command("fit")
    .description("fit one estimator to real data, with no simulation")
    .argument("<estimator>", "a type such as fay-herriot, or your own .ts, .js or .R file")
    .optionsGroup("The data:")
    .requiredOption("--data <file>", "CSV, TSV, Parquet or xlsx")
    .option("--area <column>", "the area of each row")
    .option("--read <option=value>", READ_HELP, repeated)
    .optionsGroup("What to estimate:")
    .option("--y <columns>", "the responses, comma-separated")
    .option("--total", "estimate totals, not means")
    .option("--equals <value>", "estimate the share of this value in y")
    .option("--indicator <label=expression>", 'a function of the responses, as in "rate=y1/(y1+y2)"', repeated)
    .option("--target <label=target>", 'any target of a study file, as in "sum={total: income}"', repeated)
    .optionsGroup("With one row per area:")
    .option("--variance <columns>", "the sampling variance of each response")
    .option("--covariance <columns>", "the sampling covariances, in the order 12, 13, …, 23, …")
    .optionsGroup("With one row per sampled unit:");
  withSurveyOptions(fit)
    .optionsGroup("The estimator:")
    .option("--covariates <columns>", "a,b,factor(c), or for each response y1=a+b,y2=c")
    .option("--method <method>", "such as reml or ml")
    .option("--measurement-error <pairs>", "columns of covariates' error variances, as in x1=v1,x2=v2,x1:x2=c12")
    .option("--set <option=value>", "any other option, as in mse=bootstrap; repeatable", repeated)
    .option("--seed <number>", "seeds a bootstrap (default: 1)", wholeNumber())
    .option("--confidence <level>", "the level of intervals (default: 0.95)", level)
    .optionsGroup("Output:")
    .addOption(formatOption())
    .option("--out <file>", "save the rows as .csv, .parquet, .xlsx, .tex or .md")
    .option("--model-out <file>", "save coefficients, variance components and the outcome as JSON")
    .option("--report <file>", "save the model, the estimates and diagnostic plots as one HTML file")
    .option("--plots <folder>", "save each diagnostic plot there as an SVG file")
    .addHelpText("after", FIT_EXAMPLES)
    .action(async (type: string, flags: FitFlags) => (await import("./fit.ts")).fitCommand(type, flags));
}

function addDirect(program: Command): void {
  const direct = program
    .command("direct")
    .description("turn survey data into direct estimates with their covariances, one row per area")
    .requiredOption("--data <file>", "CSV, TSV, Parquet or xlsx, with one row per sampled unit")
    .option("--area <column>", "the area of each row")
    .option("--read <option=value>", READ_HELP, repeated)
    .option("--y <columns>", "the columns whose means to estimate, comma-separated")
    .option("--target <label=target>", 'any target of a study file, as in "poor={povertyRate: income}"', repeated);
  withSurveyOptions(direct)
    .addOption(
      new Option("--sampling-variance <method>", "how to estimate the covariances (default: design)").choices([
        "design",
        "poisson",
        "pooled",
      ]),
    )
    .option("--join <file>", "add the columns of a file with one row per area, such as covariates")
    .addOption(formatOption())
    .option("--out <file>", "save the rows as .csv, .parquet, .xlsx, .tex or .md")
    .action(async (flags: DirectFlags) => (await import("./direct.ts")).directCommand(flags));
}

function addInit(program: Command): void {
  program
    .command("init")
    .description("draft a study from the columns of a population file")
    .argument("<data>", "CSV, TSV, Parquet or xlsx, with one row per unit")
    .option("--area <column>", "the area column, if the guess is wrong")
    .option("--y <columns>", "the study variables, comma-separated, if the guess is wrong")
    .option("--read <option=value>", READ_HELP, repeated)
    .option("--out <file>", "save the draft, in place of printing it")
    .action(async (data: string, flags: InitFlags) => (await import("./init.ts")).init(data, flags));

  program
    .command("schema")
    .description("print the JSON Schema of study files, for an editor")
    .action(async () => (await import("./schema.ts")).printSchema());
}

function addExport(program: Command): void {
  program
    .command("export")
    .description("save a study's results as a data file, or as a LaTeX or Markdown table")
    .argument("<study>", "the study's name")
    .requiredOption("--out <file>", "ending in .csv, .csv.gz, .tsv, .parquet, .xlsx, .tex or .md")
    .option("--view <view>", "such as summary or replicates (default: performance, and summary for .tex and .md)")
    .option("--columns <columns>", "only these, comma-separated")
    .option("--where <condition>", `only these rows, in SQL, as in "estimator = 'greg'"`)
    .addOption(serverOption())
    .action(async (study: string, flags: ExportFlags) => (await import("./export.ts")).exportCommand(study, flags));

  program
    .command("connect")
    .description("open the views to psql, R or any Postgres client, the embedded database's too")
    .argument("[command...]", "a program to run with the PG variables set; without one, print a URL and wait")
    .addHelpText("after", "\nExamples:\n  surveysim connect psql\n  surveysim connect -- Rscript --vanilla tables.R")
    .action(async (command: string[]) => (await import("./connect.ts")).connect(command));
}

export function addDeskCommands(program: Command): void {
  addFit(program);
  addDirect(program);
  addInit(program);
  addExport(program);
}
