import { readFileSync } from "node:fs";
import { ModelError, OptionError } from "@pivotkit/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parse } from "../parse.ts";
import { solveByHand, solveByTableau, tableauSteps } from "./solve-by-tableau.ts";

const readCase = (name) =>
  readFileSync(new URL(`../../../pivotkit/test/cases/${name}`, import.meta.url), "utf8");
const plain = (value) => JSON.parse(JSON.stringify(value));
const paper = parse(readCase("paper.lp"));

const starts = fc.constantFrom("principal-row", "two-phase", "big-m", "dual");
const small = fc.integer({ min: -3, max: 3 });
const sides = fc
  .tuple(small, fc.nat(6), fc.constantFrom("both", "both", "lower", "upper", "none"))
  .map(([lower, width, kind]) => ({
    lower: kind === "both" || kind === "lower" ? lower : null,
    upper: kind === "both" || kind === "upper" ? lower + Math.max(width - 1, 0) : null,
  }));
const NAMES = ["x", "s1", "__proto__", "a1"];
const terms = fc.tuple(...NAMES.map((name) => fc.tuple(fc.constant(name), small)));
const problems = fc.record({
  objective: fc.record(
    { sense: fc.constantFrom("min", "max"), terms, constant: small },
    { noNullPrototype: true },
  ),
  constraints: fc.array(
    fc.tuple(terms, sides).map(([terms, side]) => ({ terms, ...side })),
    { maxLength: 4 },
  ),
  variables: fc.tuple(...NAMES.map((name) => sides.map((side) => ({ name, ...side })))),
});

test("paper.lp passes through the paper's five tables", () => {
  const { steps } = plain(solveByTableau(paper, { steps: true }));
  expect(steps.slice(0, 5).map(({ tableau }) => tableau)).toEqual(
    Object.values(JSON.parse(readCase("paper-tableaux.json"))),
  );
});

test("duals and reduced costs are in the model's terms", () => {
  expect(plain(solveByTableau(parse("max 3x + 5y; x <= 4; y <= 6; plant: 3x + 2y <= 18")))).toMatchObject({
    objective: "36",
    values: { x: "2", y: "6" },
    duals: { plant: "1" },
    reducedCosts: { x: "0", y: "3" },
    basis: { variables: { basic: ["x"], upper: ["y"] }, constraints: { lower: [], upper: ["plant"] } },
  });
});

test("with any bounds and ranges the answer is proved, and its basis describes it", () => {
  const seen = new Set();
  const holds = (problem, start) => {
    const { status, exact, basis, values, duals } = solveByTableau(problem, { start });
    seen.add(status);
    expect(exact).toBe(true);
    if (status !== "optimal") return;
    const { lower, upper } = basis.constraints;
    expect(basis.variables.basic).toHaveLength(lower.length + upper.length);
    for (const variable of problem.variables.filter(({ name }) => !basis.variables.basic.includes(name))) {
      const rest = basis.variables.upper.includes(variable.name) ? variable.upper : (variable.lower ?? 0);
      expect(Number(values[variable.name].valueOf())).toBe(rest);
    }
    problem.constraints.forEach((constraint, i) => {
      const name = `c${i + 1}`;
      const activity = constraint.terms.reduce(
        (sum, [variable, a]) => sum + a * values[variable].valueOf(),
        0,
      );
      if (lower.includes(name)) expect(activity).toBeCloseTo(constraint.lower, 9);
      else if (upper.includes(name)) expect(activity).toBeCloseTo(constraint.upper, 9);
      else expect(String(duals[name])).toBe("0");
    });
  };
  fc.assert(fc.property(problems, starts, holds), { numRuns: 400 });
  expect([...seen].sort()).toEqual(["infeasible", "optimal", "unbounded"]);
});

test("the other half of a free variable does not suggest another optimum", () => {
  const last = (text) => solveByTableau(parse(text), { steps: true }).steps.at(-1);
  expect(last("min x; floor: x >= -2; free x").reason.zeroCostColumns).toEqual([]);
  expect(last("max x + y; x + y <= 1").reason.zeroCostColumns).toEqual([2]);
});

test.each([
  [1001, 1],
  [900, 400],
])("a model of %i rows and %i variables is refused, with advice", (rows, count) => {
  const problem = {
    variables: Array.from({ length: count }, (_, j) => ({ name: `x${j}` })),
    constraints: Array.from({ length: rows }, () => ({ terms: { x0: 1 }, upper: 1 })),
  };
  expect(() => solveByTableau(problem)).toThrow(OptionError);
  expect(() => solveByTableau(problem)).toThrow(/--engine sparse/);
});

describe("tableauSteps", () => {
  test("pivots only as far as it is read, and returns the result", () => {
    let pivots = 0;
    const steps = tableauSteps(paper, { rule: { name: "count", onPivot: () => pivots++ } });
    const read = [steps.next(), steps.next(), steps.next()].map(({ value }) => value);
    expect(pivots).toBe(1);
    let next;
    while (!(next = steps.next()).done) read.push(next.value);
    expect(plain(read)).toEqual(plain(solveByTableau(paper, { steps: true }).steps));
    expect([String(next.value.objective), next.value.exact]).toEqual(["265/8", true]);
  });

  test("refuses an integer model before any step", () => {
    expect(() => tableauSteps(parse("max x; x <= 1.5; int x"))).toThrow(ModelError);
  });
});

describe("solveByHand", () => {
  const cells = (...pairs) => pairs.map(([row, column]) => ({ row, column }));

  test("offers the legal cells and a hint, and names each fault", () => {
    expect(solveByHand(paper, []).turn).toMatchObject({
      stage: "principal-row",
      legal: cells([1, 0], [3, 0], [5, 0]),
      hint: { row: 3, column: 0 },
    });
    const { legal, faults } = solveByHand(paper, cells([3, 0])).turn;
    expect(legal).toEqual(cells([2, 7], [2, 9], [5, 9]));
    expect([faults[2][7], faults[0][7], faults[1][1], faults[2][8], faults[1][7], faults[3][7]]).toEqual([
      null,
      "not-a-pivot",
      "column-basic",
      "column-not-improving",
      "entry-not-positive",
      "ratio-not-least",
    ]);
  });

  test("holds a person to step 3.1", () => {
    const faults = (text) => solveByHand(parse(text), cells([1, 0])).turn.faults;
    expect(faults("min x + y; 2x + y >= 4; x <= 1")[2][1]).toBe("other-column-ends-phase");
    expect(faults("min x + y; 2x + y >= 4; x <= 2")[2][1]).toBe("principal-row-ties");
  });

  test("refuses an illegal choice, and one after the end", () => {
    expect(() => solveByHand(paper, cells([3, 0], [3, 7]))).toThrow(/Choice 2, of row 3 and column 7/);
    expect(() => solveByHand(parse("min x"), cells([1, 1]))).toThrow(OptionError);
  });

  test("lets a person go round a cycle", () => {
    const round = cells([1, 1], [2, 2], [1, 3], [2, 4], [1, 5], [2, 6]);
    const { turn } = solveByHand(parse(readCase("cycle-phase2.lp")), [...round, ...round]);
    expect(turn.hint).toEqual({ row: 2, column: 1 });
  });

  test("the hints are the solver's path, and any legal path proves the same answer", () => {
    const play = (problem, start, pick) => {
      const choices = [];
      for (;;) {
        const state = solveByHand(problem, choices, { start });
        if (state.result) return state;
        choices.push(pick(state.turn));
      }
    };
    const holds = (problem, start, picks) => {
      const solved = solveByTableau(problem, { start, steps: true });
      const tablesOf = ({ steps }) => steps.map(({ tableau }) => tableau);
      expect(tablesOf(play(problem, start, ({ hint }) => hint))).toEqual(tablesOf(solved));
      const { result } = play(problem, start, ({ legal, hint }) => legal[picks.pop() % legal.length] ?? hint);
      expect([result.status, `${result.objective}`, result.exact]).toEqual([
        solved.status,
        `${solved.objective}`,
        true,
      ]);
    };
    fc.assert(fc.property(problems, starts, fc.array(fc.nat(), { minLength: 8 }), holds), { numRuns: 100 });
  });
});
