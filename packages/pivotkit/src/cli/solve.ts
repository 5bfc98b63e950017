// `pivotkit solve`
import { resolve } from "node:path";
import {
  builtInRules,
  OptionError,
  type Problem,
  type Rational,
  type Result,
  type Step,
} from "@pivotkit/core";
import { hasIntegers, LAYOUTS, STARTS } from "@pivotkit/core/internal";
import { METHODS } from "@pivotkit/integer/internal";
import { sourceText } from "@pivotkit/modeling";
import { formatResultInPieces, type ReportFormat } from "@pivotkit/report";
import { type Command, Option } from "commander";
import type { SolveOptions } from "../solve-options.ts";
import { solve } from "../solve.ts";
import { type DataFlags, dataOption, protectInputs, readDataFlags, setOption } from "./data-flags.ts";
import { withDoubles } from "./doubles.ts";
import { EXIT } from "./exit-codes.ts";
import { STANDARD_STREAM } from "./files.ts";
import { formatOption, readProblem, readResult } from "./inputs.ts";
import { Interrupt } from "./interrupt.ts";
import { modelSource } from "./model-source.ts";
import { seconds, share, wholeNumber } from "./option-values.ts";
import { withProgressLine } from "./progress-line.ts";
import { ProofOutput } from "./proof-output.ts";
import { resultJsonInPieces } from "./result-json.ts";
import { checkValuesPath, saveValues } from "./save-values.ts";
import { layoutOf, printInPieces, rescueOutput, showWarning } from "./terminal.ts";
import { stepsWithin } from "./timed-steps.ts";

type Outcome<Steps = Step[]> = Result<Rational | number> & { steps?: Steps };

type SharedFlags = Omit<SolveOptions, "steps" | "rule" | "warmStart" | "onProgress" | "onProof" | "data">;

interface SolveFlags extends SharedFlags, DataFlags {
  out?: string;
  expression?: string;
  json?: boolean;
  doubles?: boolean;
  /** `true` if no format is named. */
  steps?: ReportFormat | true;
  outputFormat?: ReportFormat;
  all?: boolean;
  float?: boolean;
  rule?: string;
  warmStart?: string;
  proof?: string;
}

const REPORT_FORMATS: readonly string[] = ["text", "markdown", "latex"];

const EXAMPLES = `
Examples:
  pivotkit solve -e "max 3x + 2y; x + y <= 4; x + 3y <= 6"
  pivotkit solve plan.lp --data foods.csv --set budget=1200 --out plan.xlsx
  pivotkit solve diet.lp --steps
  pivotkit solve diet.lp --steps --layout z-row --start two-phase
  pivotkit solve diet.lp --steps=latex > diet.tex
  pivotkit solve diet.lp --sensitivity
  pivotkit solve knapsack.lp --method branch-and-bound --steps
  pivotkit solve afiro.mps.gz --json > result.json
  pivotkit solve big.mps --float --time-limit 60
  pivotkit solve roster.lp --gap 1% --time-limit 60
  pivotkit solve big.mps --start two-phase --rule ./my-rule.mjs`;

export function defineSolve(command: Command): void {
  command
    .description("solve a model, and prove the answer")
    .argument("[file]", "the model, or - for standard input")
    .allowExcessArguments()
    .optionsGroup("Input:")
    .addOption(
      new Option("-e, --expression <text>", "the model itself, in place of a file").argParser(addLine),
    )
    .addOption(formatOption())
    .addOption(dataOption())
    .addOption(setOption())
    .option("--relax", "solve an integer model's relaxation");
  addOutputOptions(command);
  addMethodOptions(command);
  command
    .optionsGroup("Limits:")
    .option("--time-limit <seconds>", "give up after this long", seconds)
    .option("--gap <share>", "integer models: stop this near the best possible, such as 0.01 or 1%", share)
    .option("--max-pivots <n>", "give up after this many pivots", wholeNumber)
    .addHelpText("after", EXAMPLES)
    .action(runSolve);
}

function addOutputOptions(command: Command): void {
  command
    .optionsGroup("Output:")
    .option("--json", "the whole result, with its proof, as JSON")
    .addOption(
      new Option("--doubles", 'JSON, with the numbers repeated as doubles under "doubles"')
        .implies({ json: true })
        .conflicts("outputFormat"),
    )
    .addOption(
      new Option("--steps [format]", "every table, with the reason for each pivot").choices(REPORT_FORMATS),
    )
    .addOption(
      new Option("--layout <name>", "the steps as a textbook has them; paper by default").choices(LAYOUTS),
    )
    .addOption(
      new Option("--output-format <format>", "how to write the answer")
        .choices(REPORT_FORMATS)
        .conflicts("json"),
    )
    .addOption(
      new Option(
        "--proof <file>",
        "write the proof as a VIPR certificate, gzipped if named .gz; implies --exact",
      ).conflicts(["float", "relax"]),
    )
    .option("--out <file>", "save the values as .csv or .xlsx, with a column for each subscript")
    .option("--activities", "for an optimum, the activity and slack of each constraint")
    .option("--sensitivity", "for an optimum, the ranges over which its prices and its solution hold")
    .option("--conflict", "for an infeasible model, constraints that cannot hold together, and why")
    .option("--all", "list every variable and constraint of a large model");
}

function addMethodOptions(command: Command): void {
  command
    .optionsGroup("Method:")
    .addOption(new Option("--start <name>", "how to reach a feasible basis").choices(STARTS))
    .option(
      "--rule <a,b>",
      'names from "pivotkit rules", or ./my-rule.mjs; later rules override earlier ones, hook by hook',
      (rule, earlier?: string) => (earlier ? `${earlier},${rule}` : rule),
    )
    .addOption(new Option("--engine <name>", "auto by default").choices(["auto", "tableau", "sparse"]))
    .option("--float", "floating point only: skip the exact proof")
    .addOption(
      new Option("--exact", "integer models: prove the optimum, whatever it costs").conflicts("float"),
    )
    .addOption(
      new Option("--method <name>", "integer models: the first by default; the others have --steps").choices(
        METHODS,
      ),
    )
    .option("--presolve", "simplify the model first (sparse engine)")
    .option("--no-presolve", "solve the model as it is given")
    .option("--warm-start <result.json>", "start from an earlier result: its basis, or its integer point")
    .option("--seed <n>", "seed for rules that choose at random", wholeNumber);
}

/** As with sed, each further `-e` is another line. */
function addLine(line: string, earlier?: string): string {
  return earlier === undefined ? line : `${earlier}\n${line}`;
}

/** Moves a bare `--steps` behind the other options, where it cannot take a file name as its format. */
export function bindSteps(args: readonly string[]): string[] {
  const end = args.includes("--") ? args.indexOf("--") : args.length;
  const others = args
    .slice(0, end)
    .filter((arg, k) => arg !== "--steps" || REPORT_FORMATS.includes(args[k + 1]));
  return others.length < end ? [...others, "--steps", ...args.slice(end)] : [...args];
}

/** Steps and answer make one document, so they have one format. */
function reportFormat(
  steps: SolveFlags["steps"],
  outputFormat?: ReportFormat,
  json?: boolean,
): ReportFormat | undefined {
  if (steps === undefined || steps === true || steps === outputFormat) return outputFormat;
  if (outputFormat && steps !== "text") {
    throw new OptionError(
      `--steps=${steps} and --output-format ${outputFormat} disagree. Give only one format.`,
    );
  }
  if (json || outputFormat) {
    const winner = json ? "--json" : `--output-format ${outputFormat}`;
    showWarning(`The format in --steps=${steps} is ignored: ${winner} applies to the steps too.`);
  }
  return outputFormat ?? steps;
}

async function runSolve(file: string | undefined, flags: SolveFlags, { args }: Command): Promise<void> {
  const {
    expression,
    json,
    doubles,
    steps,
    outputFormat,
    all,
    float,
    rule,
    warmStart,
    format,
    data,
    set,
    out,
    proof,
    ...shared
  } = flags;
  if (file === STANDARD_STREAM && warmStart === STANDARD_STREAM) {
    throw new OptionError("Only one of the model and the warm start can come from standard input.");
  }
  const reportIn = reportFormat(steps, outputFormat, json);
  if (out !== undefined) checkValuesPath(out);
  for (const path of [out, proof]) protectInputs([file, warmStart, ...(data ?? [])], path);
  if (out !== undefined && proof !== undefined && resolve(out) === resolve(proof))
    throw new OptionError("--out and --proof name the same file. Give each its own.");
  const sources = await readDataFlags({ data, set }, [file, warmStart]);
  const model = await modelSource(args, expression);
  const problem = readProblem(model, { format, data: sources });
  const options: SolveOptions = {
    ...shared,
    exact: float ? false : shared.exact,
    steps: steps !== undefined || (!json && shared.layout !== undefined),
    layout: json ? undefined : shared.layout,
  };
  if (json && (shared.layout ?? "paper") !== "paper") {
    showWarning("--layout is ignored: the JSON always has the tables of the paper.");
  }
  if (warmStart !== undefined) options.warmStart = (await readResult(warmStart)) as SolveOptions["warmStart"];

  const interrupt = hasIntegers(problem) && !options.relax ? new Interrupt() : undefined;
  const output = proof === undefined ? undefined : new ProofOutput(proof);
  if (output) options.onProof = (chunk) => output.write(chunk);
  let result: Outcome;
  try {
    result = await solveWithRules(problem, options, rule, interrupt);
    output?.finish(result);
  } finally {
    output?.discard();
  }
  // The reader's warnings come first, and have been shown with their lines.
  const warnings = result.warnings.slice(problem.warnings?.length);
  // The report has the note on rounding too, and a terminal need not show it twice.
  const onScreen = !json && process.stdout.isTTY && result.status === "infeasible" && result.rounding;
  warnings.filter((warning) => warning !== onScreen).forEach(showWarning);
  if (result.status === "limit" || result.status === "cycled") process.exitCode = EXIT.noAnswer;
  const source = "conflict" in result ? sourceText(model.content) : undefined;
  const rendering = { ...layoutOf(process.stdout), format: reportIn, layout: options.layout, all, source };
  const shown = withinTime(doubles ? withDoubles(result) : result, options.timeLimit);
  const pieces = (): Iterable<string> =>
    json ? resultJsonInPieces(shown) : formatResultInPieces(shown, rendering);
  if (interrupt?.isRaised) rescueOutput(pieces);
  try {
    // A reader that stops early ends the command, so the file comes first.
    if (out !== undefined) await saveValues(out, result);
  } finally {
    await printInPieces(pieces());
  }
}

/** An answer comes with all its steps, however long they take to write. */
function withinTime(result: Outcome, timeLimit = Infinity): Outcome<Iterable<Step>> {
  if (!result.steps || result.status !== "limit" || result.limit !== "time") return result;
  return { ...result, steps: stepsWithin(result.steps, timeLimit) };
}

async function solveWithRules(
  problem: Problem,
  options: SolveOptions,
  names: string | undefined,
  interrupt: Interrupt | undefined,
): Promise<Outcome> {
  const run = (rule: SolveOptions["rule"]): Outcome =>
    withProgressLine((show) => {
      const go = (onProgress: SolveOptions["onProgress"]): Outcome =>
        solve(problem, { ...options, rule, onProgress });
      return interrupt ? interrupt.during(go, show) : go(show);
    });
  const isBuiltIn = (name: string): boolean => builtInRules.some((rule) => rule.name === name);
  if (names === undefined || names.split(",").every(isBuiltIn)) return run(names);
  const { withUserRules } = await import("./user-rules.ts");
  return withUserRules(names, options.timeLimit, run);
}
