// Everything that can be timed inside a process. Each is loaded on demand, so a process holds only its own.
import { TECHNIQUES } from "@pivotkit/integer/internal";
import type { Solver } from "./solver.ts";

const LOADERS: Record<string, () => Promise<Solver>> = {
  pivotkit: async () => (await import("./pivotkit.ts")).float,
  "pivotkit-exact": async () => (await import("./pivotkit.ts")).exact,
  "pivotkit-principal-row": async () => (await import("./pivotkit.ts")).principalRow,
  "pivotkit-tableau": async () => (await import("./pivotkit.ts")).tableau,
  "pivotkit-pivots": async () => (await import("./pivotkit.ts")).pivots,
  "pivotkit-live": async () => (await import("./pivotkit-live.ts")).float,
  "pivotkit-exact-live": async () => (await import("./pivotkit-live.ts")).exact,
  "pivotkit-exact-cold": async () => (await import("./pivotkit-live.ts")).exactCold,
  "pivotkit-read": async () => (await import("./pivotkit.ts")).read,
  "pivotkit-analysis": async () => (await import("./analysis.ts")).solver,
  "built-in-dantzig": async () => (await import("./pivotkit.ts")).builtInDantzig,
  "user-dantzig": async () => (await import("./pivotkit.ts")).userDantzig,
  "fraction-per-cell": async () => (await import("./fraction-per-cell.ts")).solver,
  highs: async () => (await import("./highs.ts")).solver,
  "highs-limited": async () => (await import("./highs.ts")).limited,
  "highs-primal": async () => (await import("./highs.ts")).primal,
  "highs-live": async () => (await import("./highs.ts")).live,
  "highs-read": async () => (await import("./highs.ts")).read,
  "glpk.js": async () => (await import("./glpk.ts")).solver,
  yalps: async () => (await import("./yalps.ts")).solver,
  "javascript-lp-solver": async () => (await import("./javascript-lp-solver.ts")).solver,
  ...Object.fromEntries(
    TECHNIQUES.map((name) => [
      `without-${name}`,
      async () => (await import("./pivotkit-without.ts")).solverWithout(name),
    ]),
  ),
};

export function loadSolver(name: string): Promise<Solver> {
  return LOADERS[name]();
}

/** Every name in the tables, including those that run only as whole processes. */
export function solverNames(): string[] {
  return [...Object.keys(LOADERS), "esolver", "glpsol", "pivotkit-mathprog", "node"];
}
