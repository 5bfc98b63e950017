import { builtInRules, OptionError, RuleError } from "@pivotkit/core";
import { seededRandom } from "@pivotkit/core/engine";
import { parse } from "@pivotkit/modeling";
import { describe, expect, test } from "vitest";
import { solveInteger } from "../index.ts";
import { TECHNIQUES } from "../search/job.ts";

const ITEMS = 12;

/** A knapsack with three capacities, and its optimum by enumeration. */
function knapsack(seed) {
  const random = seededRandom(seed);
  const draw = () => Array.from({ length: ITEMS }, () => 10 + Math.floor(40 * random()));
  const [worth, ...weights] = [draw(), draw(), draw(), draw()];
  const total = (list, set) => list.reduce((sum, entry, j) => sum + entry * ((set >> j) & 1), 0);
  let optimum = 0;
  for (let set = 0; set < 2 ** ITEMS; set++)
    if (weights.every((list) => total(list, set) <= 150)) optimum = Math.max(optimum, total(worth, set));
  const terms = (list) => list.map((entry, j) => [`x${j}`, entry]);
  const problem = {
    objective: { sense: "max", terms: terms(worth) },
    constraints: weights.map((list) => ({ terms: terms(list), upper: 150 })),
    variables: [
      { name: "fixed", lower: 2, upper: 2 },
      ...worth.map((_, j) => ({ name: `x${j}`, binary: true })),
    ],
  };
  return { problem, optimum };
}

const MODELS = [1, 2, 3, 4].map(knapsack);
const { problem, optimum } = MODELS[0];
const run = (rule, options = {}) => solveInteger(problem, { rule, exact: false, ...options });

describe.each(builtInRules.filter((rule) => rule.branch || rule.node))("$name", (builtIn) => {
  test.each([
    ["by name", builtIn.name],
    ["through its hook", { ...builtIn }],
  ])("finds the optimum %s", (_, rule) => {
    for (const { problem, optimum } of MODELS) {
      const { objective, stats } = solveInteger(problem, { rule, exact: false });
      expect([objective, stats.rules.at(-1), stats.presolve]).toEqual([optimum, builtIn.name, undefined]);
    }
  });
});

test("any legal choices give the optimum, with and without presolve", () => {
  const any = (candidates, view) => candidates[Math.floor(view.random() * candidates.length)];
  const rule = { name: "any", branch: any, node: any };
  for (const [seed, { problem, optimum }] of MODELS.entries()) {
    for (const presolve of [false, true])
      expect(solveInteger(problem, { rule, seed, presolve, exact: false }).objective).toBe(optimum);
  }
});

test.each([false, true])("branch sees the user's fractional variables (presolve: %s)", (presolve) => {
  const states = new Set();
  const branch = (columns, view, state) => {
    states.add(state);
    const fractional = problem.variables
      .map((_, j) => j + 1)
      .filter((column) => Math.abs(view.value(column) - Math.round(view.value(column))) > 1e-5);
    expect(columns).toEqual(fractional);
    expect([view.columnName(1), view.value(1), view.bounds(1)]).toEqual(["fixed", 2, { lower: 2, upper: 2 }]);
    const before = view.value(columns[0]);
    view.tryBranch(columns[0]);
    expect([view.value(columns[0]), view.bounds(columns[0])]).toEqual([before, { lower: 0, upper: 1 }]);
    return columns[0];
  };
  const rule = { name: "spy", createState: () => ({}), branch };
  expect(run(rule, { presolve, without: TECHNIQUES.filter((name) => name !== "presolve") }).objective).toBe(
    optimum,
  );
  expect(states.size).toBe(1);
});

test("node sees ascending nodes that may hold a better point, each chosen once", () => {
  const chosen = [];
  const node = (nodes, view) => {
    expect(nodes).toEqual(nodes.toSorted((a, b) => a - b));
    expect(nodes.every((each) => view.nodeBound(each) < view.best)).toBe(true);
    chosen.push(view.nodeDepth(nodes[0]));
    return nodes[0];
  };
  const { stats } = run({ name: "breadth-first", node });
  expect(chosen.slice(0, 4)).toEqual([0, 1, 1, 2]);
  expect(stats.rules).toEqual(["dual-steepest-edge", "reliability", "breadth-first"]);
});

test.each([
  [{ branch: () => 1 }, /returned 1 from branch, which is not a candidate/],
  [{ node: () => undefined }, /returned undefined from node/],
  [{ branch: (_, view) => view.value(0) }, /threw in branch: There is no column 0/],
  [{ branch: (_, view) => view.tryBranch(1) }, /Column 1 is not a candidate/],
  [{ node: (_, view) => view.value(1) }, /only for the branch hook/],
])("a faulty hook is a RuleError, and the next solve is sound: %#", (hooks, message) => {
  expect(() => run({ name: "faulty", ...hooks })).toThrow(RuleError);
  expect(() => run({ name: "faulty", ...hooks })).toThrow(message);
  expect(run(undefined).objective).toBe(optimum);
});

test.each([{ rule: "dantzig" }, { rule: "strong,no-scan" }, { start: "two-phase" }])(
  "%j is refused, with a pointer to the relaxation",
  (options) => {
    expect(() => solveInteger(parse("max x; 2x <= 3; int x"), options)).toThrow(/--relax/);
  },
);

test.each([3, {}, { values: 3 }, { values: { x0: "many" } }])("the warm start %j is refused", (warmStart) => {
  expect(() => run(undefined, { warmStart })).toThrow(OptionError);
});
