import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse, solve, verify } from "pivotkit";
import { describe, expect, test } from "vitest";
import { CASES, EXAMPLES } from "./places.ts";

const read = (name) => readFileSync(join(CASES, name));
const asJson = (result) => JSON.parse(JSON.stringify(result));
const expected = Object.entries(JSON.parse(read("expected.json")));

describe.each([
  ["auto", undefined],
  ["tableau", "principal-row"],
  ["tableau", "two-phase"],
  ["tableau", "big-m"],
  ["tableau", "dual"],
  ["sparse", "principal-row"],
  ["sparse", "two-phase"],
  ["sparse", "dual"],
])("engine %s, start %s", (engine, start) => {
  test.each(expected)("%s", (name, answer) => {
    const problem = parse(read(name));
    const result = asJson(solve(problem, { engine, start }));
    expect(result).toMatchObject({ ...answer, exact: true });
    expect(result.stats).toMatchObject(
      start ? { engine, start } : { engine: "tableau", start: "principal-row" },
    );
    expect(verify(problem, result).faults).toEqual([]);
  });
});

test("the paper's example passes through the paper's five tables", () => {
  const { steps } = asJson(solve(readFileSync(join(EXAMPLES, "paper.lp")), { steps: true }));
  const tables = Object.values(JSON.parse(read("paper-tableaux.json")));
  const distinct = [...new Set(steps.map(({ tableau }) => JSON.stringify(tableau)))];
  expect(distinct.slice(0, 5).map((table) => JSON.parse(table))).toEqual(tables);
  const pivots = steps.filter(({ column }) => column !== undefined).map(({ row, column }) => [row, column]);
  expect(pivots).toEqual([
    [2, 7],
    [5, 6],
    [3, 8],
    [4, 9],
  ]);
});

describe.each(["cycle-phase1.lp", "cycle-phase2.lp"])("%s", (name) => {
  test("cycles in six pivots under the paper's plain rules", () => {
    const result = solve(read(name), { rule: "largest-b,dantzig,first-row" });
    expect(result).toMatchObject({ status: "cycled", exact: false });
    expect(result.cycle).toHaveLength(6);
  });

  test.each(["tableau", "sparse"])("ends under bland on the %s engine", (engine) => {
    const result = asJson(solve(read(name), { engine, rule: "bland" }));
    expect(result).toMatchObject(Object.fromEntries(expected)[name]);
  });
});

// The optima are those that glpsol finds.
test.each([
  ["workshop.lp", { status: "optimal", objective: "4100", values: { tables: "30", chairs: "40" } }],
  ["diet.lp", { status: "optimal", objective: "67/20" }],
  ["transport.lp", { status: "optimal", objective: "730" }],
  ["cycling.lp", { status: "optimal", objective: "-1/20" }],
  ["klee-minty.lp", { status: "optimal", objective: "125" }],
  ["infeasible.lp", { status: "infeasible" }],
  ["unbounded.lp", { status: "unbounded" }],
])("the example %s gives its answer", (name, answer) => {
  expect(asJson(solve(readFileSync(join(EXAMPLES, name))))).toMatchObject({ ...answer, exact: true });
});
