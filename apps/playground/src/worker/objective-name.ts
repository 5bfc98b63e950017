import type { ParsedProblem } from "@pivotkit/modeling";

/** What to call the objective: its own name, or else `z`. */
export function objectiveName(problem: ParsedProblem): string {
  return problem.objective?.name ?? apartFromVariables("z", problem);
}

/** A letter that the page brings in, with as many primes as tell it from every variable. */
function apartFromVariables(letter: string, problem: ParsedProblem): string {
  const isTaken = problem.variables.some(({ name }) => name === letter);
  return isTaken ? apartFromVariables(`${letter}′`, problem) : letter;
}
