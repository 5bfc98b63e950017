// `pivotkit generate`
import type { FamilyName } from "@pivotkit/lab";
import { type Format, formats, write } from "@pivotkit/modeling";
import { type Command, Option } from "commander";
import { wholeNumber } from "./option-values.ts";
import { print, showDiagnostic } from "./terminal.ts";

export const FAMILY_GUIDE = `Families: klee-minty, random-dense, degenerate, transport, assignment, infeasible.
To solve by hand, with 2 to 4 variables: practice-first-phase, practice-degenerate,
practice-unbounded, practice-infeasible, practice-several-optima.`;

const GUIDE = `
${FAMILY_GUIDE}

Examples:
  pivotkit generate practice-degenerate 2 --seed 7
  pivotkit generate transport 20 --to mps > transport.mps`;

export function defineGenerate(command: Command): void {
  command
    .description("write a practice problem, or another generated model")
    .argument("<family>", "the kind of model")
    .argument("[size]", "for a practice problem, its variables", wholeNumber, 2)
    .option("--seed <n>", "the same seed gives the same model", wholeNumber, 0)
    .addOption(new Option("--to <name>", "the format to write").choices(formats).default("algebraic"))
    .addHelpText("after", GUIDE)
    .action(runGenerate);
}

async function runGenerate(
  family: FamilyName,
  size: number,
  flags: { seed: number; to: Format },
): Promise<void> {
  const { generateModel } = await import("@pivotkit/lab/internal");
  const { text, warnings } = write(generateModel(family, size, flags.seed), { format: flags.to });
  for (const warning of warnings) showDiagnostic(warning);
  print(text);
}
