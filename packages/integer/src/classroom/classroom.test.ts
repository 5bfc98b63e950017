import { toRational, verify } from "@pivotkit/core";
import { parse } from "@pivotkit/modeling";
import { tableauSetup } from "@pivotkit/modeling/internal";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { enumerate, randomModel, seeds } from "../../test/small-models.ts";
import { solveInClassroom } from "./solve-in-classroom.ts";

function solve(model, method, options = {}) {
  const problem = typeof model === "string" ? parse(model) : model;
  const result = solveInClassroom(problem, ...tableauSetup({ method, steps: true, ...options }));
  const starts = result.steps?.filter(({ kind }) => kind === "start");
  return { ...result, subproblems: starts?.map(({ subproblem }) => subproblem) };
}

const outline = ({ subproblems }) =>
  subproblems.map(({ parent, branch, bound, outcome }) =>
    [parent, branch?.variable, branch?.relation, branch?.side, bound, outcome].filter(Boolean).join(" "),
  );
const cuts = ({ subproblems }) => subproblems.slice(1).map(({ cut }) => cut);
const terms = (cut) => cut.terms.map(({ column, coefficient }) => `${coefficient} ${column}`);

// Winston's Telfa problem, and Taha's example of cuts. The trees and cuts below were worked out apart from this code.
const TELFA = "max 8x1 + 5x2; x1 + x2 <= 6; 9x1 + 5x2 <= 45; int x1, x2";
const TAHA = "max 7x1 + 10x2; -x1 + 3x2 <= 6; 7x1 + x2 <= 35;";
const ENDLESS = "min x; 2x - 2y = 1; int x, y";

describe("branch-and-bound", () => {
  test("makes the book's tree", () => {
    const result = solve(TELFA, "branch-and-bound");
    expect(outline(result)).toEqual([
      "165/4 divided",
      "1 x1 <= 3 39 integer",
      "1 x1 >= 4 41 divided",
      "3 x2 <= 1 365/9 divided",
      "3 x2 >= 2 infeasible",
      "4 x1 <= 4 37 beaten",
      "4 x1 >= 5 40 integer",
    ]);
    expect(result.stats).toMatchObject({
      engine: "tableau",
      start: "principal-row",
      rules: ["largest-b", "dantzig", "lexicographic", "best-bound", "first-fractional"],
      search: { method: "branch-and-bound", nodes: 7, cuts: 0 },
    });
    const { phase1, phase2 } = result.stats.pivots;
    expect(result.steps.filter(({ kind }) => kind === "pivot")).toHaveLength(phase1 + phase2);
  });

  test("writes a branch in the nonbasic columns", () => {
    const second = solve(TELFA, "branch-and-bound").steps.find(({ subproblem }) => subproblem?.number === 2);
    expect(second.tableau.at(-1)).toEqual(["-3/4", "0", "0", "5/4", "-1/4", "1"]);
  });

  test("closes a node that cannot gain a whole step, but only if the objective moves in them", () => {
    const rows = "x1 + x2 <= 5; 10x1 + 6x2 <= 45; int x1, x2";
    expect(solve(`max 5x1 + 4x2; ${rows}`, "branch-and-bound").subproblems[2]).toMatchObject({
      bound: "70/3",
      beatenBy: { number: 2, objective: "23", byRounding: true },
    });
    expect(solve(`max 5x1 + 4.01x2; ${rows}`, "branch-and-bound").subproblems[2].outcome).toBe("divided");
  });

  test("stops within a gap, unproved", () => {
    const result = solve(TELFA, "branch-and-bound", { gap: 0.06 });
    expect([`${result.objective}`, `${result.bound}`, result.exact]).toEqual(["39", "41", false]);
  });

  test("keeps its best point and its bound at a limit", () => {
    const { limit, best, bound } = solve(TELFA, "branch-and-bound", { maxPivots: 4 });
    expect([limit, `${best.objective}`, `${bound}`]).toEqual(["pivots", "39", "41"]);
  });

  test("reports a tree without end as a limit, and keeps its tables small", () => {
    const { status, message, steps } = solve(ENDLESS, "branch-and-bound");
    expect([status, message]).toEqual(["limit", expect.stringContaining("500 nodes")]);
    expect(steps.at(-1).rows.length).toBeLessThan(12);
  });

  test.each([
    "most-fractional,depth-first",
    "pseudocost,best-estimate",
    "strong,best-bound",
    "reliability,depth-first",
  ])("follows and names the rules %s", (rule) => {
    const { objective, stats } = solve(TELFA, "branch-and-bound", { rule });
    expect([`${objective}`, stats.rules.slice(3).reverse().join()]).toEqual(["40", rule]);
  });

  test("takes the choices of a person, and stops where they end", () => {
    const asked = [];
    const choices = [{ subproblem: 1, name: "x2" }];
    const byHand = (open) => asked.push(open) && choices.shift();
    expect(outline(solve(TELFA, "branch-and-bound", { byHand }))).toEqual([
      "165/4 divided",
      "1 x2 <= 2 370/9 open",
      "1 x2 >= 3 39 integer",
    ]);
    expect(asked[1]).toEqual([{ subproblem: 2, name: "x1" }]);
  });
});

describe("gomory", () => {
  test("cuts the Telfa problem once", () => {
    const [cut, ...others] = cuts(solve(TELFA, "gomory"));
    expect([terms(cut), cut.side, others]).toEqual([["3/4 s1", "1/4 s2"], "3/4", []]);
    expect(cut.inVariables).toEqual({
      terms: [
        ["x1", "3"],
        ["x2", "2"],
      ],
      side: "15",
    });
  });

  test("makes the book's two cuts from the book's rows", () => {
    const result = solve(`${TAHA} int x1, x2`, "gomory");
    expect(cuts(result).map((cut) => [terms(cut), cut.side])).toEqual([
      [["7/22 s1", "1/22 s2"], "1/2"],
      [["1/7 s2", "6/7 s3"], "4/7"],
    ]);
    expect(`${result.objective}`).toBe("58");
  });

  test.each([
    ["a rule", { rule: "first-fractional" }],
    ["a person", { byHand: (open) => open.find(({ name }) => name === "x1") }],
  ])("cuts from the row that %s picks", (_, options) => {
    const [first] = cuts(solve(`${TAHA} int x1, x2`, "gomory", options));
    expect(terms(first)).toEqual(["21/22 s1", "3/22 s2"]);
  });

  test("makes a mixed cut where a variable is continuous", () => {
    const result = solve(`${TAHA} int x1`, "gomory");
    expect(cuts(result).map((cut) => [cut.kind, terms(cut), cut.side])).toEqual([
      ["mixed", ["1/22 s1", "3/22 s2"], "1/2"],
    ]);
    expect(`${result.objective}`).toBe("184/3");
  });

  test("first makes the data whole", () => {
    const { subproblems, objective } = solve("max x + y; a: x + y/3 <= 13/2; y <= 2.5; int x, y", "gomory");
    expect(subproblems[0]).toMatchObject({ scaled: [["a", "6"]], rounded: ["y"] });
    expect(`${objective}`).toBe("7");
  });

  test("turns to Gomory's order when the largest fraction is slow, and drops spent cuts", () => {
    // The best point is y = z = 5.
    const model = "max 3x + 22y + 10z; 2x + 11y + 14z <= 135; 16x + 21y + 5z <= 132; int x, y, z";
    const { subproblems, stats } = solve(model, "gomory");
    expect([subproblems.at(-1).bound, stats.rules.at(-1)]).toEqual(["160", "gomory-order"]);
    expect(subproblems.some(({ dropped }) => dropped)).toBe(true);
  });

  test("shows by a cut what no tree can", () => {
    expect(solve(ENDLESS, "gomory")).toMatchObject({ status: "infeasible", exact: true });
  });

  test("reports mixed cuts that close in for ever as a limit", () => {
    // Cook, Kannan and Schrijver's example, on which no number of splits is enough.
    const result = solve("max t; t <= x; t <= y; x + y + t <= 2; int x, y", "gomory");
    expect(result).toMatchObject({ status: "limit", exact: false });
    expect(result.bound.valueOf()).toBeGreaterThan(0);
  });

  test("never cuts off an integer point, and always cuts off the last one", () => {
    const property = fc.property(seeds, (seed) => {
      const problem = randomModel(seed, { integers: 4, rows: 3, widest: 6 });
      const { subproblems } = solve(problem, "gomory");
      for (const { cut, parent } of subproblems.slice(1)) {
        const { terms, side } = cut.inVariables;
        const objective = { sense: "max", terms: terms.map(([name, size]) => [name, +size]), constant: 0 };
        expect(enumerate({ ...problem, objective }) ?? -Infinity).toBeLessThanOrEqual(+side);
        const { point } = subproblems[parent - 1];
        const level = terms.reduce(
          (sum, [name, size]) => sum.add(toRational(point[name]).mul(size)),
          toRational(0),
        );
        expect(level.gt(side)).toBe(true);
      }
    });
    fc.assert(property, { numRuns: 30 });
  });
});

describe.each(["branch-and-bound", "gomory"])("%s", (method) => {
  test("its own tables find what enumeration does, from every start and in every layout", () => {
    const starts = fc.constantFrom(undefined, "principal-row", "two-phase", "big-m", "dual");
    const layouts = fc.constantFrom("paper", "z-row", "dictionary");
    const property = fc.property(seeds, starts, layouts, (seed, start, layout) => {
      const continuous = seed % 3 ? 0 : 2;
      const problem = randomModel(seed, { integers: 5 - continuous, continuous, rows: 4, widest: 5 });
      const { subproblems, ...result } = solve(problem, method, { start, layout });
      fc.pre(result.status !== "limit" || method !== "gomory");
      const optimum = enumerate(problem);
      const found = subproblems.findLast(({ outcome }) => outcome === "integer");
      if (optimum === undefined) expect(found).toBeUndefined();
      else expect(toRational(found.bound).valueOf()).toBeCloseTo(optimum, 6);
      expect([result.exact, verify(problem, result).valid]).toEqual([true, true]);
    });
    fc.assert(property, { numRuns: 60 });
  });

  test.each([
    ["min 3x + 2y; 2x + 2y >= 3; 4x - 2y >= 1; int x, y", "optimal 5"],
    ["min x; 3x >= -7; free x; int x", "optimal -2"],
    ["max x - y; 2x + 2y <= 3; 2y >= -5; free x, y; int x, y", "optimal 5"],
    ["max 3a + 4b + 5c; 2a + 3b + 4c <= 6; bin a, b, c", "optimal 8"],
    ["max x + y; 3x + 5y = 19; int x, y", "optimal 5"],
    ["min s1 + s3; 2s1 + 2s3 >= 3; int s1, s3", "optimal 2"],
    ["max x; 0.2 <= x <= 0.8; int x", "infeasible"],
    ["max x; x + y <= 1; x + y >= 2; int x", "infeasible"],
    ["max y; 1 <= 3x + 3z <= 2; int x, z", "infeasible"],
    ["max x + y; 2x - 3y = 1; int x, y", "unbounded"],
  ])("%s is %s, with a proof", (model, expected) => {
    const result = solve(model, method);
    expect([result.status, result.objective].filter(Boolean).join(" ")).toBe(expected);
    expect([result.exact, verify(parse(model), result).valid]).toEqual([true, true]);
  });

  test.each([{ exact: false }, { engine: "sparse" }, { presolve: true }, { warmStart: {} }])(
    "refuses %j",
    (options) => {
      expect(() => solve(TELFA, method, options)).toThrow(/is exact, on the tableau/);
    },
  );
});
