// `pivotkit verify`
import { OptionError, type Problem, type Rational, type Result, toRational } from "@pivotkit/core";
import { examine, hasIntegers, type ViprClaim, type ViprVerdict } from "@pivotkit/core/internal";
import type { Format } from "@pivotkit/modeling";
import { escapeTerminal } from "@pivotkit/report";
import type { Command } from "commander";
import { type DataFlags, dataOption, readDataFlags, setOption } from "./data-flags.ts";
import { EXIT } from "./exit-codes.ts";
import { STANDARD_STREAM } from "./files.ts";
import { formatOption, readProblem, readResult, readSource } from "./inputs.ts";
import { checkProofFile, isProofPath } from "./proof-file.ts";
import { print } from "./terminal.ts";

interface Paths {
  model: string | undefined;
  result: string | undefined;
  proof: string | undefined;
}

/** The keys that the verifier reads, or that claim nothing more than it proves. */
const FRAME_KEYS = ["version", "status", "relaxed", "exact", "warnings"];
const POINT_KEYS = ["objective", "values"];
const PRICE_KEYS = ["duals", "reducedCosts"];

const EXAMPLES = `
Examples:
  pivotkit verify diet.lp result.json
  pivotkit solve diet.lp --json | pivotkit verify diet.lp -
  pivotkit verify crew.lp result.json --proof crew.vipr.gz
  pivotkit verify crew.mps --proof other.vipr     another solver's proof
  pivotkit verify other.vipr                      the same, of the model in it`;

export function defineVerify(command: Command): void {
  command
    .description("check a result's proof against a model")
    .argument("<model>", "the model, a .vipr certificate to check alone, or - for standard input")
    .argument("[result]", 'what "solve --json" wrote, or - for standard input')
    .option("--proof <file>", "a VIPR certificate for the model, plain or gzipped")
    .addOption(formatOption())
    .addOption(dataOption())
    .addOption(setOption())
    .addHelpText("after", EXAMPLES)
    .action(runVerify);
}

async function runVerify(
  first: string,
  second: string | undefined,
  flags: DataFlags & { format?: Format; proof?: string },
): Promise<void> {
  const paths = sortPaths(first, second, flags.proof);
  const data = await readDataFlags(flags, Object.values(paths));
  if (data && paths.model === undefined) throw new OptionError("--data and --set need a model.");
  const problem =
    paths.model === undefined
      ? undefined
      : readProblem(await readSource(paths.model), { format: flags.format, data });
  const result = paths.result === undefined ? undefined : await readResult(paths.result);
  const proof = paths.proof === undefined ? undefined : await checkProofFile(paths.proof, problem);
  if (problem && paths.result !== undefined) showExamination(problem, result, proof);
  else if (proof?.valid) print(`Valid: ${provedBy(proof.proved, problem)}, in exact arithmetic.`);
  else reject("the certificate proves nothing", proof?.faults ?? []);
}

/** A last argument that is named as a certificate stands for `--proof`. */
function sortPaths(first: string, second: string | undefined, proof: string | undefined): Paths {
  const rest = second === undefined ? [first] : [first, second];
  if (proof === undefined && isProofPath(second ?? first)) proof = rest.pop();
  const misplaced = rest.find(isProofPath);
  if (misplaced !== undefined)
    throw new OptionError(`${misplaced} is a certificate. Give the model first: verify MODEL --proof FILE.`);
  if (second === undefined && proof === undefined) {
    throw new OptionError(
      "missing required argument 'result'. Give a result, --proof, or a certificate whose name ends in .vipr.",
    );
  }
  if ([...rest, proof].filter((path) => path === STANDARD_STREAM).length > 1)
    throw new OptionError("Only one of the model, the result and the proof can come from standard input.");
  return { model: rest.at(0), result: rest.at(1), proof };
}

function showExamination(problem: Problem, result: unknown, proof: ViprVerdict | undefined): void {
  const { faults, isOnlyFeasible } = examine(problem, result, { given: proof });
  if (faults.length === 0) return print(acceptance(problem, result as Result, proof !== undefined));
  if (!isOnlyFeasible) return reject("the result is not proved", faults);
  print(faults[0]);
  if ((result as Result).status === "optimal")
    print("Solve with --proof FILE, and give verify the same flag.");
  process.exitCode = EXIT.noAnswer;
}

function reject(verdict: string, faults: readonly string[]): void {
  print([`Rejected: ${verdict}.`, ...faults.map((fault) => `- ${escapeTerminal(fault)}`)].join("\n"));
  process.exitCode = EXIT.noAnswer;
}

function acceptance(problem: Problem, result: Result, hasProofFile: boolean): string {
  const isInteger = !result.relaxed && hasIntegers(problem);
  const read = [...FRAME_KEYS, ...(result.status === "optimal" ? POINT_KEYS : ["certificate"])];
  if (!isInteger && result.status === "optimal") read.push(...PRICE_KEYS);
  if (isInteger && !hasProofFile) read.push("proof");
  const unread = Object.keys(result).filter((key) => !read.includes(key));
  const verdict = `Valid: ${claimOf(result)}, in exact arithmetic.`;
  return unread.length === 0
    ? verdict
    : `${verdict}\nNot checked: ${escapeTerminal(unread.sort().join(", "))}.`;
}

function claimOf({ status, relaxed }: Result): string {
  const subject = relaxed ? "the model's relaxation" : "the model";
  return status === "optimal"
    ? `the result is proved optimal for ${subject}`
    : `${subject} is proved ${status}`;
}

function provedBy(claim: ViprClaim, problem: Problem | undefined): string {
  const subject = problem ? "the model" : "the certificate's own model";
  if (claim.infeasible) return `${subject} is proved infeasible`;
  const constant = toRational(problem?.objective?.constant ?? 0);
  const show = (end: Rational | undefined): string | undefined => end?.add(constant).toFraction();
  // A listed solution may reach further than the range claims.
  const [lower, upper] = (claim.sense === "min" ? [claim.lower, claim.best] : [claim.best, claim.upper]).map(
    show,
  );
  if (lower === undefined && upper === undefined) return `nothing is claimed of ${subject}`;
  const ends = [lower && `at least ${lower}`, upper && `at most ${upper}`].filter(Boolean).join(" and ");
  return `the ${claim.sense}imum of ${subject} is proved to be ${lower === upper ? lower : ends}`;
}
