import { expect, test } from "vitest";
import { write } from "../output.ts";
import { createSolver } from "./create-solver.ts";
import { OUTGROWN } from "./linearized-model.ts";

const DEPOT =
  "max ship - 3 open; ship <= 20; stock: ship - bought <= 4; bought <= 6; bin open; gate: if open = 0 then ship <= 1";
const FIT = "min x + y; need: x + y >= 2; near: abs(x - y) <= 1";

function changed(model, method, args) {
  const solver = createSolver(model);
  solver[method](...args);
  return solver.solve();
}

test.each([
  [DEPOT, "setBounds", ["bought", { upper: 9 }]],
  [DEPOT, "setSides", ["stock", { upper: null }]],
  [DEPOT, "setSides", ["gate", { upper: 0 }]],
  [DEPOT, "setCoefficient", ["stock", "bought", -2]],
  [DEPOT, "removeConstraint", ["stock"]],
  [DEPOT, "addVariable", [{ name: "lent", terms: { stock: -1 } }]],
  [write(DEPOT, { format: "json" }).text, "removeConstraint", ["stock"]],
  [FIT, "setSides", ["near", { equal: 1 }]],
])("a change that the linear rows may not suit gets a warning (%#)", (model, method, args) => {
  expect(changed(model, method, args).warnings).toContain(OUTGROWN);
});

test.each([
  [DEPOT, "setCost", ["open", -10], "1"],
  [DEPOT, "setBounds", ["bought", { upper: "5/2" }], "7/2"],
  [DEPOT, "setSides", ["stock", { equal: 2 }], "5"],
  [DEPOT, "addConstraint", [{ terms: { ship: 1 }, upper: 9 }], "6"],
  [FIT, "setSides", ["need", { lower: 1 }], "1"],
  [FIT, "removeConstraint", ["near"], "2"],
])("a change that they do suit gets none (%#)", (model, method, args, objective) => {
  const result = changed(model, method, args);
  expect([`${result.objective}`, result.warnings]).toEqual([objective, []]);
});

test("the warning goes when the change is undone", () => {
  const solver = createSolver(DEPOT);
  solver.setBounds("ship", { upper: Infinity });
  expect(solver.solve().warnings).toEqual([OUTGROWN]);
  solver.setBounds("ship", { upper: 20 });
  expect(solver.solve().warnings).toEqual([]);
});
