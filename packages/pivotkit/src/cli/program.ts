// The command line: its subcommands, and what they have in common.
import { OptionError } from "@pivotkit/core";
import { escapeTerminal } from "@pivotkit/report";
import { Command } from "commander";
import { version } from "../../package.json";
import { defineCompare } from "./compare.ts";
import { defineConvert } from "./convert.ts";
import { endOnBrokenOutput, showFailure } from "./failure.ts";
import { defineGenerate } from "./generate.ts";
import { defineRules } from "./rules.ts";
import { bindSteps, defineSolve } from "./solve.ts";
import { flush } from "./terminal.ts";
import { defineVerify } from "./verify.ts";

const GUIDE = `
Examples:
  pivotkit solve -e "min 2x + 3y; x + y = 4"
  pivotkit solve diet.lp --steps
  pivotkit solve --help

A model is plain algebra, or an MPS, CPLEX LP, lp_solve or JSON file:
  max 3x + 2y
  wood: 2x + y <= 40
  x + 3y <= 45
  free y            # variables are >= 0 unless stated
  int x             # whole values only

Exit codes: 0 an answer (optimal, infeasible or unbounded); 1 no answer, or a
result that verify rejects; 2 bad input or usage.`;

/** Runs the command line, and leaves its outcome in `process.exitCode`. */
export async function runCommand(args: readonly string[]): Promise<void> {
  endOnBrokenOutput();
  try {
    refuseBareFile(args[0]);
    await createProgram().parseAsync(bindSteps(args), { from: "user" });
  } catch (error) {
    process.exitCode = showFailure(error);
  }
  await flush();
}

function refuseBareFile(command = ""): void {
  if (/^[^-].*[./]/.test(command)) throw new OptionError(`A command comes first: pivotkit solve ${command}`);
}

function createProgram(): Command {
  const program = new Command("pivotkit")
    .description("Linear and integer programming with exact answers and proofs.")
    .version(version, "-v, --version", "show the version")
    .helpOption("-h, --help", "show this help")
    .helpCommand("help [command]", "show a command's help")
    .enablePositionalOptions()
    .addHelpText("after", GUIDE)
    .showHelpAfterError("Add --help to see the usage.")
    .configureOutput({ outputError: (message, write) => write(message.replace(/.+/g, escapeTerminal)) })
    .exitOverride();
  defineSolve(program.command("solve"));
  defineVerify(program.command("verify"));
  defineConvert(program.command("convert"));
  defineCompare(program.command("compare"));
  defineGenerate(program.command("generate"));
  defineRules(program.command("rules"));
  return program;
}
