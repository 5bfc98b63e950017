import { inspect } from "node:util";
import { expect, test } from "vitest";
import { ModelError, OptionError, parse, RuleError, solve, verify } from "./index.ts";
import { formatResult, write } from "./output.ts";

const TEXT = "min 2x + 3y; x + y = 4";
const PLAIN = {
  objective: { sense: "min", terms: { x: 2, y: 3n } },
  constraints: [{ terms: { x: "1", y: 1 }, equal: 4 }],
};
const ATTRIBUTES = {
  constraints: { sum: { equal: 4 } },
  variables: { x: { cost: 2, sum: 1 }, y: { cost: 3, sum: 1 } },
};

test.each([
  ["text", TEXT],
  ["bytes", new TextEncoder().encode(TEXT)],
  ["a buffer", new TextEncoder().encode(TEXT).buffer],
  ["a parsed problem", parse(TEXT)],
  ["a plain object", PLAIN],
  ["the JSON form", JSON.parse(write(parse(TEXT), { format: "json" }).text)],
  ["a model of YALPS", { direction: "minimize", objective: "cost", ...ATTRIBUTES }],
  ["a model of javascript-lp-solver", { opType: "min", optimize: "cost", ...ATTRIBUTES }],
])("solve and verify take %s", (_, model) => {
  const result = solve(model);
  expect(JSON.parse(JSON.stringify(result))).toMatchObject({
    status: "optimal",
    exact: true,
    objective: "8",
  });
  expect(verify(model, result).valid).toBe(true);
  expect(verify(model, { ...result, objective: "7" }).valid).toBe(false);
});

test("the format of a text can be named", () => {
  expect(`${solve("max: 3 x y; c: x + y <= 2;", { format: "lpsolve" }).objective}`).toBe("6");
});

test("exact: false gives numbers", () => {
  expect(solve(TEXT, { exact: false })).toMatchObject({ exact: false, objective: 8, values: { x: 4, y: 0 } });
});

test("an option set to undefined is as if left out", () => {
  expect(solve(TEXT, { exact: undefined, engine: undefined, warmStart: undefined }).exact).toBe(true);
});

test.each([
  [{ timelimit: 1 }, /no option "timelimit".*timeLimit/],
  [{ constructor: 1 }, /no option "constructor"/],
  [{ exact: "false" }, /exact must be true or false/],
  [{ engine: "dense" }, /no engine "dense"/],
  [{ start: "third" }, /no start "third"/],
  [{ rule: "danzig" }, /no rule "danzig"/],
  [{ timeLimit: -1 }, /timeLimit/],
  [{ steps: true, exact: false }, /tableau.*sparse/],
  [{ warmStart: {} }, /basis/],
  [null, /must be an object/],
])("the options %j are refused", (options, message) => {
  expect(() => solve(TEXT, options)).toThrow(OptionError);
  expect(() => solve(TEXT, options)).toThrow(message);
});

test.each([
  ["min x*y"],
  [""],
  [undefined],
  [null],
  [42],
  [[]],
  [{ constraint: [] }],
  [{ constraints: [null] }],
])("the model %j is refused", (model) => {
  expect(() => solve(model)).toThrow(ModelError);
  expect(() => solve(model, { exact: false })).toThrow(ModelError);
});

test("a faulty rule is named", () => {
  const rule = { name: "mine", entering: () => 99 };
  expect(() => solve("max x + y; x + 2y <= 4", { rule })).toThrow(RuleError);
});

test("onProgress can cancel", () => {
  expect(solve(TEXT, { onProgress: () => false })).toMatchObject({ status: "limit", limit: "cancelled" });
});

test("the console shows exact numbers as fractions", () => {
  expect(inspect(solve("max x; c: 2x + y <= 7").values)).toBe("{ x: 7/2, y: 0 }");
});

test.each([
  ["max x + y; c: 3x + 3y <= 7; x <= 2"],
  ["min x; a: 3x + y <= 1; b: x + y >= 5/2"],
  ["max x; 2x = 3y"],
])("the report on %s is the same after JSON or a worker's message", (model) => {
  for (const options of [{}, { steps: true, sensitivity: true, conflict: true }]) {
    const result = solve(model, options);
    expect(formatResult(JSON.parse(JSON.stringify(result)))).toBe(formatResult(result));
    expect(formatResult(structuredClone(result))).toBe(formatResult(result));
  }
});
