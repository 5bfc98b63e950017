import { expect, test } from "vitest";
import { BEALE, PAPER } from "../../test/tables.ts";
import { solveTable } from "./solve-table.ts";

test("in step 3 the view shows the paper's table T2, priced by the principal row", () => {
  let seen;
  const entering = (columns, view) => {
    seen ??= {
      columns,
      sizes: [view.phase, view.rowCount, view.columnCount, view.enteringColumn],
      prices: [view.price(7), view.price(9), view.price(1), view.comparePrices(7, 9)],
      values: [view.value(3), view.compareValues(1, 2), view.compareValues(3, 5)],
      column: [...view.column(7)],
      row: [...view.row(2)],
      combined: [...view.combineRows([0, 0, 2, 0, 0, -1])],
      basis: [1, 2, 3].map((row) => view.basicColumn(row)),
      steps: [view.stepLength(7), view.stepLength(3)],
      name: view.columnName(7),
    };
    return columns[0];
  };
  solveTable(PAPER, { rule: { name: "spy", entering } });
  expect(seen).toEqual({
    columns: [7, 9],
    sizes: [1, 5, 9, 0],
    prices: [-2, -1, 0, -1],
    values: [3, 0, 1],
    column: [0, -4, 2, 2, 0, 2],
    row: [0, 0, 1, 0, 0, 0, -4, 2, 3, 2],
    combined: [0, 0, 2, 1, 0, -1, -6, 2, 15, 0],
    basis: [1, 2, 0],
    steps: [0.5, Infinity],
    name: "x7",
  });
});

test("a rule hears of each pivot before it is made", () => {
  const heard = [];
  const onPivot = ({ row, column, leavingColumn }, view) =>
    heard.push([view.phase, leavingColumn, view.column(column)[row]]);
  solveTable(PAPER, { rule: { name: "ear", onPivot } });
  expect(heard).toEqual([
    [1, 2, 2],
    [1, 5, 2],
    [1, 0, 2],
    [2, 4, 1],
  ]);
});

test("the leaving hook sees the entering column and the stall", () => {
  const seen = [];
  const leaving = (rows, view) => {
    seen.push([view.enteringColumn, view.stalledPivots]);
    return rows[0];
  };
  solveTable(BEALE, { rule: { name: "spy", leaving }, maxPivots: 3 });
  expect(seen).toEqual([
    [1, 0],
    [3, 2],
  ]);
});

test("prices are compared exactly where doubles cannot tell them apart", () => {
  const { steps } = solveTable(
    [
      [0, -1, "-1.00000000000000000001", 0],
      [1, 1, 1, 1],
    ],
    { steps: true },
  );
  expect(steps[1].column).toBe(2);
});

test.each([
  ["price", [99], "column 99"],
  ["comparePrices", [1, 0], "column 0"],
  ["column", [1.5], "column 1.5"],
  ["columnName", [0], "column 0"],
  ["stepLength", [-1], "column -1"],
  ["reducedCost", [0], "column 0"],
  ["value", [0], "row 0"],
  ["compareValues", [1, 99], "row 99"],
  ["row", [0], "row 0"],
  ["basicColumn", [99], "row 99"],
  ["compareLexicographically", [1, 99], "row 99"],
])("%s(%j) says that there is no %s", (method, numbers, missing) => {
  const rule = { name: "stray", entering: (_, view) => view[method](...numbers) };
  expect(() => solveTable(BEALE, { rule })).toThrow(`There is no ${missing}; they count from 1 to`);
});
