import { generateModel, type PracticeFamily } from "@pivotkit/lab/internal";
import { write } from "@pivotkit/modeling";

/** The text of a practice problem, as `pivotkit generate` writes it. */
export function practice({
  family,
  size,
  seed,
}: {
  family: PracticeFamily;
  size: number;
  seed: number;
}): string {
  return write(generateModel(family, size, seed), { format: "algebraic" }).text;
}
