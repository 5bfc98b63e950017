import { rational } from "@pivotkit/core";
import { expect, test } from "vitest";
import { errorOf, outline, warningsOf } from "../../test/outline.ts";
import { parse, solveByTableau, write } from "../index.ts";

const constraints = { wood: { max: 300 }, mix: { min: 1, max: 9 }, crew: { equal: 5 } };
const variables = {
  table: { wood: 30, mix: 1, profit: 12, weight: 7 },
  desk: { wood: 20, crew: 0.1, profit: 16 },
};
const ROWS = "wood: 30 table, 20 desk [..300] | mix: 1 table [1..9] | crew: 0.1 desk [5..5]";

test("a model of javascript-lp-solver, as an object and as text", () => {
  const model = {
    optimize: "profit",
    constraints,
    variables,
    ints: { table: 1, desk: 0 },
    unrestricted: { desk: 1 },
  };
  const expected = `min 12 table, 16 desk | ${ROWS} | int table [0..] | desk [..]`;
  expect(outline(model)).toBe(expected);
  expect(outline(JSON.stringify({ ...model, options: { timeout: 1 } }))).toBe(expected);
  expect(outline({ optimize: "desk", opType: "max", constraints, variables })).toBe(`max 1 desk | ${ROWS}`);
});

test("a model of YALPS, which maximises by default and takes any iterable", () => {
  expect(outline({ objective: "profit", constraints, variables, binaries: ["desk"] })).toBe(
    `max 12 table, 16 desk | ${ROWS} | int desk [0..1]`,
  );
  const model = {
    direction: "minimize",
    objective: "a",
    constraints: [["a", { max: 3 }], ["a", { min: 1, max: Infinity }]], // prettier-ignore
    variables: new Map([[7, new Map([["a", 2]])]]),
    integers: true,
  };
  expect(outline(model)).toBe("min 2 7 | a: 2 7 [1..3] | int 7 [0..]");
});

test("a later amount replaces an earlier one, and a cost of zero is left out", () => {
  const x = [["a", 1], ["z", 4], ["a", "1/3"], ["z", -0]]; // prettier-ignore
  const model = { objective: "z", constraints: { a: { equal: 2, max: 1 } }, variables: { x, y: { z: 5 } } };
  expect(outline(model)).toBe("max 5 y | a: 1/3 x [2..2]");
});

test("a plain problem is filled in, with every kind of number read exactly", () => {
  const terms = { a: 2n ** 64n, b: "2/6", c: rational(1n, 4n) };
  expect(outline({ constraints: [{ terms, equal: 0.1 }] })).toBe(
    "c1: 18446744073709551616 a, 1/3 b, 0.25 c [0.1..0.1]",
  );
});

test("JSON text keeps all its digits, and __proto__ is a name", () => {
  const text = '{"version": 1, "objective": {"sense": "min", "terms": {"__proto__": 9007199254740993}}}';
  expect(outline(text)).toBe("min 9007199254740993 __proto__");
});

test("an attribute that no variable has draws a warning", () => {
  expect(warningsOf({ objective: "proft", constraints: { wod: { max: 1 } }, variables })).toMatch(
    /"proft".*\n.*"wod"/,
  );
});

test("notes under foreign keys are passed over, and a required constraint is hard", () => {
  const noted = { ...constraints, wood: { max: 300, priority: "required", weight: 2, unit: "kg" } };
  const model = {
    description: "d",
    expects: { result: 1 },
    _id: 7,
    _timeout: 5,
    optimize: "profit",
    constraints: noted,
    variables,
  };
  expect(outline(model)).toBe(`min 12 table, 16 desk | ${ROWS}`);
  expect(warningsOf(model)).toBe("");
});

test.each([
  [{ optimize: "profit", optype: "max" }, /"optype".*Did you mean "opType"/],
  [{ optimise: "profit" }, /"optimise".*Did you mean "optimize"/],
  [{ optimize: "profit", itns: { desk: 1 } }, /Did you mean "ints"/],
  [{ optimize: "profit", direction: "maximize" }, /"direction" is unknown.*opType/],
  [{ objective: "profit", ints: { desk: 1 } }, /"ints" is unknown.*integers/],
  [{ objective: "profit", constraints: { wood: { lte: 1 } } }, /constraints.wood: The key "lte"/],
])("the key in %j was probably meant to count", (keys, warning) =>
  expect(warningsOf({ constraints, variables, ...keys })).toMatch(warning),
);

test("a name that is probably misspelt draws a warning", () => {
  const model = { optimize: "profit", constraints, variables, unrestricted: { Desk: 1 } };
  expect(warningsOf(model)).toMatch(/^unrestricted: "Desk" is not a variable/);
  const problem = { objective: { sense: "min", terms: { x: 1, Y: 1 } }, variables: [{ name: "x" }] };
  expect(warningsOf({ version: 1, ...problem })).toMatch(/^"Y" is not listed/);
  expect(warningsOf(problem)).toBe("");
});

test.each([
  [{ optimize: { a: "max", b: "min" }, constraints, variables }, /several objectives/],
  [{ optimize: "a", opType: "maximize", constraints, variables }, /opType: Expected "min" or "max"/],
  [{ objective: "a", constraints: { a: { max: 1, weight: 2 } }, variables }, /YALPS has no soft/],
  [{ constraints: { a: { max: 1, priority: "low" } }, variables }, /a.priority: Expected/],
  [{ constraints: { a: { max: 1, weight: -1 } }, variables }, /a.weight: .* negative/],
  [{ constraints: { a: { max: 1, weight: 1 } }, variables, ints: { desk: 1 } }, /beside integer/],
  [{ constraints: [], families: [{ name: "x", kind: "variable", subscripts: [], members: [1] }] }, /families/], // prettier-ignore
  [{ objective: "a", constraints, variables: { x: { a: "many" } } }, /variables.x.a/],
  [{ objective: "a", constraints, variables: [["x", {}], ["x", {}]] }, /variables: "x" is listed twice/], // prettier-ignore
  [{ objective: "a", constraints, variables: { "": {} } }, /variables: A name must not be empty/],
  [{ objective: "a", constraints: { "": {} }, variables }, /constraints: A name must not be empty/],
  [{ objective: "a", constraints: { a: { min: Infinity } }, variables }, /constraints.a.min/],
  [{ version: 2, constraints: [] }, /reads version 1/],
  [{ status: "optimal" }, /a result, not a model/],
  [null, /A model is text/],
  ["{}", /empty/],
  ['{"variables": {"x": {}, "x": {}}}', /column 25: The key "x" comes twice/],
  ['{"variables": [\n{"name": "x", "upper": Infinity}]}', /line 2, column 24: .*Write null/],
  ['{"variables": [{"name": "x"},\n]}', /line 2, column 1: This is not valid JSON.*Remove the comma/],
  ['// plan\n{"variables": []}', /Remove the comment/],
  ['{"version": "1"}', /version: Expected a number/],
  ['{"constraints": [{"terms"', /not valid JSON.*cut short/],
])("refusal %#", (input, cause) => expect(errorOf(input).message).toMatch(cause));

const valuesOf = (model) =>
  Object.entries(solveByTableau(parse(model)).values).flatMap(([name, value]) =>
    value.equals(0) ? [] : `${name} = ${value}`,
  );

test("soft constraints are met in the order of their priorities, and then by weight", () => {
  const goals = (low, high) => ({
    constraints: { low: { max: 2, ...low }, high: { equal: 10, ...high } },
    variables: { x: { low: 1, high: 2 } },
  });
  expect(valuesOf(goals({ weight: 1 }, { weight: 1 }))).toEqual(["x = 5", "low_over = 3"]);
  expect(valuesOf(goals({ weight: 3 }, { weight: 1 }))).toEqual(["x = 2", "high_under = 6"]);
  expect(valuesOf(goals({ priority: "strong" }, { priority: 2, weight: 99 }))).toContain("x = 2");
  expect(valuesOf(goals({ priority: "weak", weight: 99 }, { priority: "medium" }))).toContain("x = 5");
});

test("soft constraints only choose among the optima", () => {
  const model = {
    optimize: "size",
    opType: "max",
    constraints: { size: { max: 10 }, few: { max: 1, weight: 5 }, fewer: { max: 2, weight: 1 } },
    variables: { x: { size: 1, few: 1 }, y: { size: 1, fewer: 1 } },
  };
  expect(valuesOf(model)).toEqual(["x = 1", "y = 9", "fewer_over = 7"]);
  expect(warningsOf(model)).toMatch(/only choose among the optima/);
});

test("the JSON form keeps families and helpers", () => {
  const problem = parse("set S = {a, b}; var x[S]; min max(x[s] for s in S); low: x[s] >= 1 for s in S");
  const copy = parse(write(problem, { format: "json" }).text);
  const helpers = ({ variables, constraints }) => [...variables, ...constraints].map(({ helper }) => helper);
  expect(copy.families).toEqual(problem.families);
  expect(helpers(copy)).toEqual(helpers(problem));
  expect(helpers(copy)).toContain(true);
});

test("a format given in place of the options is refused", () => {
  expect(() => write(parse("min x"), "cplex")).toThrow(/options must be an object/);
});
