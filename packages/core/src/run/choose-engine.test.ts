import { expect, test } from "vitest";
import { OptionError } from "../errors.ts";
import { chooseEngine } from "./choose-engine.ts";

const model = (constraints, variables) => ({
  constraints: Array.from({ length: constraints }, () => ({
    terms: Array.from({ length: variables }, (_, j) => [`x${j}`, 1]),
    upper: 1,
  })),
});

test.each([
  [3, 3, {}, "tableau"],
  [30, 60, {}, "tableau"],
  [31, 2, {}, "sparse"],
  [2, 61, {}, "sparse"],
  [100, 100, { steps: true }, "tableau"],
  [100, 100, { start: "big-m" }, "tableau"],
  [100, 100, { engine: "tableau" }, "tableau"],
  [3, 3, { engine: "sparse" }, "sparse"],
  [3, 3, { exact: false }, "sparse"],
  [3, 3, { presolve: true }, "sparse"],
  [3, 3, { presolve: false }, "tableau"],
  [3, 3, { warmStart: {} }, "sparse"],
])("%i by %i with %j runs on the %s engine", (constraints, variables, options, engine) => {
  expect(chooseEngine(model(constraints, variables), options)).toBe(engine);
});

test.each([
  { engine: "dense" },
  { steps: true, exact: false },
  { steps: true, engine: "sparse" },
  { start: "big-m", warmStart: {} },
  { engine: "tableau", exact: false },
  { engine: "tableau", presolve: true },
])("%j is refused", (options) => {
  expect(() => chooseEngine(model(3, 3), options)).toThrow(OptionError);
});
