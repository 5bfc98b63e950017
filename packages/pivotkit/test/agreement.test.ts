// Every way to solve a model gives the same answer, and HiGHS gives it too.
import fc from "fast-check";
import loadHighs from "highs";
import { builtInRules, solve, verify } from "pivotkit";
import { describe, expect, test } from "vitest";
import { FAMILIES } from "./random-models.ts";

const highs = await loadHighs();
const numRuns = Number(process.env.RUNS ?? 25);

const METHODS = [
  ...["principal-row", "two-phase", "big-m", "dual"].map((start) => ({ engine: "tableau", start })),
  ...["principal-row", "two-phase", "dual"].map((start) => ({ engine: "sparse", start, presolve: false })),
  ...["principal-row", "two-phase", "dual"].map((start) => ({ engine: "sparse", start, presolve: true })),
];
const RULES = [undefined, ...builtInRules.filter(({ terminates }) => terminates).map(({ name }) => name)];

/** CPLEX LP text, written here so that the oracle does not depend on pivotkit's writer. */
function toLp({ objective, constraints, variables }) {
  const sum = (terms) => terms.map(([name, a]) => `${a < 0 ? "-" : "+"} ${Math.abs(a)} ${name}`).join(" ");
  const rows = constraints.flatMap(({ terms, lower, upper }) => [
    ...(lower === null ? [] : [`${sum(terms)} >= ${lower}`]),
    ...(upper === null ? [] : [`${sum(terms)} <= ${upper}`]),
  ]);
  const bounds = variables.map(
    ({ name, lower, upper }) => `${lower ?? "-inf"} <= ${name} <= ${upper ?? "inf"}`,
  );
  return [objective.sense, sum(objective.terms), "subject to", ...rows, "bounds", ...bounds, "end"].join(
    "\n",
  );
}

function askHighs(problem) {
  const { Status, ObjectiveValue } = highs.solve(toLp(problem), { presolve: "off", simplex_strategy: 4 });
  const status = Status.toLowerCase();
  return {
    status,
    objective: status === "optimal" ? ObjectiveValue + problem.objective.constant : undefined,
  };
}

describe.each(FAMILIES)("$name models", ({ problems, statuses }) => {
  test("the default solve agrees with HiGHS and with how the model was built", () => {
    const agrees = (problem) => {
      const [result, oracle] = [solve(problem), askHighs(problem)];
      expect(statuses).toContain(result.status);
      expect(result.status).toBe(oracle.status);
      if (result.status === "optimal") expect(Number(result.objective)).toBeCloseTo(oracle.objective, 7);
    };
    fc.assert(fc.property(problems, agrees), { numRuns: 2 * numRuns });
  });

  test("all engines, starts and terminating rules prove the same answer", () => {
    const agree = (problem) => {
      const { status, objective } = solve(problem);
      for (const options of METHODS.flatMap((method) => RULES.map((rule) => ({ ...method, rule })))) {
        const result = solve(problem, { ...options, maxPivots: 1000 });
        const seen = [
          result.status,
          `${result.objective}`,
          result.exact,
          result.stats.engine,
          result.stats.start,
        ];
        expect(seen, JSON.stringify(options)).toEqual([
          status,
          `${objective}`,
          true,
          options.engine,
          options.start,
        ]);
      }
    };
    fc.assert(fc.property(problems, agree), { numRuns });
  });

  test("floating point agrees, whatever the start", () => {
    const agree = (problem) => {
      const { status, objective } = solve(problem);
      for (const options of METHODS.filter(({ engine }) => engine === "sparse")) {
        const result = solve(problem, { ...options, exact: false });
        expect([result.status, result.exact], JSON.stringify(options)).toEqual([status, false]);
        if (status === "optimal") expect(result.objective).toBeCloseTo(Number(objective), 7);
      }
    };
    fc.assert(fc.property(problems, agree), { numRuns: 2 * numRuns });
  });

  test("a proof survives JSON, and a basis serves as a warm start", () => {
    const survives = (problem) => {
      const saved = JSON.parse(JSON.stringify(solve(problem)));
      expect(verify(problem, saved).faults).toEqual([]);
      if (!saved.basis) return;
      const again = solve(problem, { warmStart: saved });
      expect([again.status, `${again.objective}`]).toEqual([saved.status, `${saved.objective}`]);
    };
    fc.assert(fc.property(problems, survives), { numRuns });
  });
});
