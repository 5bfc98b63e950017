import { expect, test } from "vitest";
import { BEALE } from "../../test/tables.ts";
import { solveTable } from "../tableau/solve-table.ts";

// Vitest fails the run on a rejection that nothing handles.
test.each(["createState", "entering", "onPivot"])(
  "an async %s is refused, and its rejection is contained",
  (hook) => {
    const rule = {
      name: "late",
      entering: (columns) => columns[0],
      [hook]: () => Promise.reject(new Error("late")),
    };
    expect(() => solveTable(BEALE, { rule })).toThrow(
      `Rule "late" returned a promise from ${hook}, but a hook cannot be async.`,
    );
  },
);

test("a rule cannot make a choice legal by adding it to its candidates", () => {
  const rule = { name: "pushy", entering: (columns) => columns[columns.push(99) - 1] };
  expect(() => solveTable(BEALE, { rule })).toThrow("returned 99 from entering, which is not a candidate");
});

test("a rule whose choices are all overridden hears of no pivot", () => {
  const heard = new Set();
  const listener = (name, hooks) => ({ name, ...hooks, onPivot: () => void heard.add(name) });
  const entering = (columns) => columns[0];
  solveTable(BEALE, {
    rule: [listener("overridden", { entering }), listener("watching"), listener("choosing", { entering })],
  });
  expect([...heard]).toEqual(["watching", "choosing"]);
});
