// `pivotkit compare`: its flags. The lab is loaded only when the command runs.
import type { Start } from "@pivotkit/core";
import type { Experiment, RunnerOptions } from "@pivotkit/lab";
import { type Command, InvalidArgumentError, Option } from "commander";
import { type DataFlags, dataOption, setOption } from "./data-flags.ts";
import { FAMILY_GUIDE } from "./generate.ts";
import { formatOption } from "./inputs.ts";
import { seconds, wholeNumber } from "./option-values.ts";

export interface CompareFlags
  extends
    Omit<Experiment, "models" | "rules" | "starts" | "exact" | "data">,
    DataFlags,
    Pick<RunnerOptions, "out" | "shard" | "workers"> {
  rule?: string[];
  start?: Start[];
  float?: boolean;
  report?: string;
  merge?: boolean;
}

/** The flags that mean nothing when no run is made. */
const RUN_FLAGS =
  "rule start engine float presolve relax format data set seed repeats timeLimit maxPivots workers shard";

const GUIDE = `
Every rule runs with every start. The first contestant is the baseline.
On integer models, rules with branch and node race by nodes and time.

${FAMILY_GUIDE}
Sizes follow a colon: transport:10, transport:5,10,20, klee-minty:3..12, or in
steps of 5, transport:5..30+5.

Examples:
  pivotkit compare klee-minty:3..10 --rule dantzig --rule steepest-edge
  pivotkit compare transport --repeats 10 --start two-phase --start principal-row
  pivotkit compare models/ --rule devex --rule ./my-rule.mjs --out runs.csv --report report.html
  pivotkit compare models/ --rule devex --rule bland --shard 2/8 --out part2.csv
  pivotkit compare rosters/ --float --rule reliability --rule most-fractional
  pivotkit compare --merge part*.csv --out runs.csv --report report.html`;

export function defineCompare(command: Command): void {
  command
    .description("race rules and starts on many models")
    .argument("<models...>", "files, folders and families; with --merge, CSV files of runs")
    .optionsGroup("Contestants:")
    .option(
      "--rule <a,b>",
      'one contestant: names from "pivotkit rules", or ./my-rule.mjs; repeat for more',
      collect,
    )
    .option(
      "--start <name>",
      "principal-row (default), two-phase, big-m or dual; repeat for more",
      (names, earlier?: string[]) => [...(earlier ?? []), ...names.split(",")],
    );
  addSettings(command);
  command
    .optionsGroup("Output:")
    .option("--out <runs.csv>", "save each run as it ends; the same command resumes from this file")
    .option("--report <report.html>", "write a report with charts")
    .optionsGroup("Machines:")
    .option("--workers <n>", "runs at a time (default: one for each core)", wholeNumber)
    .option("--shard <i/n>", "make only part i of n, counted from 1", shard)
    .addOption(new Option("--merge", "join and summarise saved runs").conflicts(RUN_FLAGS.split(" ")))
    .addHelpText("after", GUIDE)
    .action(async (models: string[], flags: CompareFlags) => {
      const { runCompare } = await import("./compare-run.ts");
      await runCompare(models, flags);
    });
}

function addSettings(command: Command): void {
  command
    .optionsGroup("Settings for every run:")
    .addOption(new Option("--engine <name>", "auto by default").choices(["auto", "tableau", "sparse"]))
    .option("--float", "floating point only: skip the exact proof")
    .option("--presolve", "simplify each model first (sparse engine)")
    .option("--no-presolve", "solve each model as it is given (default)")
    .option("--relax", "solve the relaxation of integer models")
    .addOption(formatOption())
    .addOption(dataOption())
    .addOption(setOption())
    .option("--seed <n>", "the first seed of families and random rules (default: 0)", wholeNumber)
    .option("--repeats <n>", "run each model with this many seeds (default: 1)", wholeNumber)
    .option("--time-limit <seconds>", "give up on a run after this long (default: 60)", seconds)
    .option("--max-pivots <n>", "give up on a run after this many pivots", wholeNumber);
}

function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function shard(text: string): RunnerOptions["shard"] {
  const match = /^(\d+)\/(\d+)$/.exec(text);
  if (!match) throw new InvalidArgumentError("Expected a part and a count, such as 2/8.");
  return { index: Number(match[1]), count: Number(match[2]) };
}
