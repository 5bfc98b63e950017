// The textbooks' layouts, against tables from the books and from a student's own simplex method.
import { solveByHand } from "@pivotkit/modeling";
import { formatSteps, formatStepTable } from "@pivotkit/report";
import fc from "fast-check";
import { OptionError, parse, solve } from "pivotkit";
import { formatResult } from "pivotkit/output";
import { describe, expect, test } from "vitest";
import { FAMILIES } from "./random-models.ts";
import { firstTable, operate, pivoted, priced, readTables, valueOf, withoutArtificials } from "./student.ts";

const LAYOUTS = ["z-row", "cj-zj", "dictionary"];
const STARTS = ["big-m", "two-phase", "dual", "principal-row"];

const markdownOf = (model, layout, start) =>
  formatSteps(solve(model, { steps: true, layout, start }).steps, { format: "markdown" });
const tablesOf = (...solving) => readTables(markdownOf(...solving));
const linesOf = ({ lines }) => lines.map((cells) => cells.filter(Boolean).join(" ")).filter(Boolean);

const WYNDOR = "max 3x1 + 5x2; x1 <= 4; 2x2 <= 12; 3x1 + 2x2 <= 18";
const TAHA = "min 4x1 + x2; 3x1 + x2 = 3; 4x1 + 3x2 >= 6; x1 + 2x2 <= 4";

describe("the tables of the books", () => {
  test("Hillier and Lieberman's Wyndor Glass", () => {
    const tables = tablesOf(WYNDOR, "z-row");
    expect(tables.map(({ title }) => title)).toEqual([
      "Initial tableau",
      "Tableau after pivot 1",
      "Tableau after pivot 2",
    ]);
    expect(linesOf(tables[0])).toEqual([
      "row basis z x1 x2 s1 s2 s3 RHS ratio",
      "R0 z 1 -3 -5 0 0 0 0",
      "R1 s1 0 1 0 1 0 0 4",
      "R2 s2 0 0 [2] 0 1 0 12 6",
      "R3 s3 0 3 2 0 0 1 18 9",
    ]);
    expect(tables[0].words).toMatch(/^Pivot 1\. x2 has the most negative entry in the z row, -5/);
    expect(tables[0].operations).toEqual(["R2 ← R2 ÷ 2", "R0 ← R0 + 5·R2", "R3 ← R3 − 2·R2"]);
    expect(linesOf(tables[2])[1]).toBe("R0 z 1 0 0 0 3/2 1 36");
    expect(tablesOf(WYNDOR, "cj-zj")[0].words).toContain("x2 has the most positive Cj − Zj, 5");
  });

  test("Taha's example, by big-M and by two phases", () => {
    const rowsZero = (start) => tablesOf(TAHA, "z-row", start).map((table) => linesOf(table)[1].slice(3));
    expect(rowsZero()).toEqual([
      "z 1 -4 -1 0 0 -M -M 0",
      "z 1 7M-4 4M-1 -M 0 0 0 9M",
      "z 1 0 (5/3)M+1/3 -M 0 -(7/3)M+4/3 0 2M+4",
      "z 1 0 0 1/5 0 -M+8/5 -M-1/5 18/5",
      "z 1 0 0 0 -1/5 -M+7/5 -M 17/5",
    ]);
    expect(rowsZero("two-phase").slice(3)).toEqual([
      "w 1 0 0 0 0 -1 -1 0",
      "z 1 -4 -1 0 0 0",
      "z 1 0 0 1/5 0 18/5",
      "z 1 0 0 0 -1/5 17/5",
    ]);
  });

  test("Taha's dual simplex", () => {
    const model = "min 3x1 + 2x2 + x3; 3x1 + x2 + x3 >= 3; -3x1 + 3x2 + x3 >= 6; x1 + x2 + x3 <= 3";
    const tables = tablesOf(model, "z-row", "dual");
    expect(linesOf(tables[0]).slice(3)).toEqual([
      "R2 s2 0 3 [-3] -1 0 1 0 -6",
      "R3 s3 0 1 1 1 0 0 1 3",
      "ratio 2/3 1",
    ]);
    expect(linesOf(tables[2])[1]).toBe("R0 z 1 -3 0 0 -1/2 -1/2 0 9/2");
  });

  test("Taha's tie goes to the topmost row, and Beale's example still ends", () => {
    const tables = tablesOf("max 3x1 + 9x2; x1 + 4x2 <= 8; x1 + 2x2 <= 4", "z-row");
    expect(tables[0].words).toContain("in rows 1 and 2; the topmost, s1, leaves");
    expect(tables[1].words).toContain("degenerate");
    const beale =
      "max 3/4 x1 - 20x2 + 1/2 x3 - 6x4; 1/4 x1 - 8x2 - x3 + 9x4 <= 0; 1/2 x1 - 12x2 - 1/2 x3 + 3x4 <= 0; x3 <= 1";
    expect(`${solve(beale, { layout: "z-row" }).objective}`).toBe("5/4");
  });

  test("Winston's Bevco, made infeasible", () => {
    const last = tablesOf("min 2x1 + 3x2; 1/2 x1 + 1/4 x2 <= 4; x1 + 3x2 >= 36; x1 + x2 = 10", "z-row").at(
      -1,
    );
    expect(linesOf(last)[1]).toBe("R0 z 1 -2M+1 0 0 -M 0 -4M+3 6M+30");
    expect(last.words).toMatch(/a2 = 6.*infeasible/);
  });

  test("Chvátal's auxiliary problem", () => {
    const model = "max x1 - x2 + x3; 2x1 - x2 + 2x3 <= 4; 2x1 - 3x2 + x3 <= -5; -x1 + x2 - 2x3 <= -1";
    const tables = tablesOf(model, "dictionary");
    expect(linesOf(tables[0]).slice(1)).toEqual([
      "R2 s2 = -5 - 2 x1 + 3 x2 - x3 [+ x0]",
      "R3 s3 = -1 + x1 - x2 + 2 x3 + x0",
      "R0 w = 0 - x0",
    ]);
    expect(linesOf(tables[1]).slice(2)).toEqual([
      "R3 s3 = 4 + 3 x1 [- 4 x2] + 3 x3 + s2 x2 ≤ 1",
      "R0 w = -5 - 2 x1 + 3 x2 - x3 - s2",
    ]);
    expect(tables[4].title).toBe("Phase 2: initial dictionary");
    expect(linesOf(tables[4])[3]).toBe("R0 z = -3/5 + 1/5 x1 - 1/5 s2 + 2/5 s3");
  });
});

describe("the model as it is written", () => {
  test("keeps a bound's row and number, and puts the variables in order", () => {
    const [first] = tablesOf(
      "max P = 2x3 + x1 + 7; x1 + x2 + x3 <= 9; x1 >= 2; x2 - x3 <= -1; x3 = 3",
      "cj-zj",
    );
    expect(linesOf(first)).toEqual([
      "Cj 1 0 2 0 0 0 -M -M -M",
      "row CB basis x1 x2 x3 s1 s2 s3 a2 a3 a4 RHS ratio",
      "R1 0 s1 1 1 1 1 0 0 0 0 0 9 9",
      "R2 -M a2 1 0 0 0 -1 0 1 0 0 2",
      "R3 -M a3 0 -1 [1] 0 0 -1 0 1 0 1 1",
      "R4 -M a4 0 0 1 0 0 0 0 0 1 3 3",
      "Zj -M M -2M 0 M M -M -M -M -6M+7",
      "Cj − Zj M+1 -M 2M+2 0 -M -M 0 0 0",
    ]);
  });

  test("substitutes only for a variable that may be negative", () => {
    const markdown = markdownOf("max x + y - u; free x; x <= 4; y >= -2; u <= 0; x + y - u <= 6", "z-row");
    expect(markdown.replaceAll("\\", "")).toContain("x = x_pos − x_neg, y = -2 + y_pos and u = −u_neg");
    expect(linesOf(readTables(markdown)[0]).slice(2)).toEqual([
      "R1 s1 0 [1] -1 0 0 1 0 4 4",
      "R2 s2 0 1 -1 1 1 0 1 8 8",
    ]);
  });

  test("names no objective or artificial after a variable", () => {
    const [first] = tablesOf("max z + w + x0; z + w + x0 >= 1; z + w + x0 <= 2", "dictionary");
    expect(linesOf(first).at(-1)).toBe("R0 w′ = 0 - a0");
  });
});

const small = fc.integer({ min: -4, max: 6 });
/** No cost is 0, so that no variable can stand in for an artificial. */
const homework = fc.integer({ min: 2, max: 3 }).chain((n) => {
  const vector = (entry) => fc.array(entry, { minLength: n, maxLength: n });
  const row = fc.record({
    entries: vector(small),
    relation: fc.constantFrom("<=", "<=", ">=", "="),
    side: small,
  });
  const rows = fc.array(row, { minLength: 1, maxLength: 4 });
  return fc.record({ sense: fc.constantFrom("max", "min"), costs: vector(small.filter(Boolean)), rows });
});

function textOf({ sense, costs, rows }) {
  const sum = (entries) =>
    entries.map((entry, j) => `${entry < 0 ? "-" : "+"} ${Math.abs(entry)} x${j + 1}`).join(" ");
  return [
    `${sense} ${sum(costs)}`,
    ...rows.map(({ entries, relation, side }, i) => `r${i}: ${sum(entries)} ${relation} ${side}`),
  ].join("\n");
}

const texts = (rows) => rows.map((cells) => cells.map((cell) => cell.toFraction()));
const numbersIn = (cells) => cells.map((cell) => valueOf(cell.replace(/[[\]]/g, "")));

/** What a layout should print for a student's table, and what it printed: the rows' labels and their numbers. */
const SIDE_BY_SIDE = {
  "z-row": ({ names, basis, rows }, { zj, net }, [head, ...lines]) => ({
    labels: [
      [...names, ...basis],
      [...head.slice(3, 3 + names.length), ...lines.slice(1, 1 + rows.length).map((line) => line[1])],
    ],
    expected: [[...net.map((cell) => cell.neg()), zj.at(-1)], ...rows],
    printed: lines.slice(0, 1 + rows.length).map((line) => numbersIn(line.slice(3, 4 + names.length))),
  }),
  "cj-zj": ({ names, basis, rows }, { cj, zj, net }, [costs, head, ...lines]) => ({
    labels: [
      [...names, ...basis],
      [...head.slice(3, 3 + names.length), ...lines.slice(0, rows.length).map((line) => line[2])],
    ],
    expected: [cj, ...rows, zj, net, basis.map((name) => cj[names.indexOf(name)])],
    printed: [
      ...[costs, ...lines.slice(0, rows.length + 2)].map((line) =>
        numbersIn(line.slice(3, 4 + names.length).filter(Boolean)),
      ),
      numbersIn(lines.slice(0, rows.length).map((line) => line[1])),
    ],
  }),
  dictionary: ({ names, basis, rows }, { zj, net }, [, ...lines]) => {
    const nonbasic = [...names.keys()].filter((j) => !basis.includes(names[j]));
    const coefficient = (cell, j) => {
      const [, sign, size] = new RegExp(`^\\[?([+-]) (.*)${names[j]}]?$`).exec(cell) ?? [cell, "+", "0"];
      return valueOf(size || "1").mul(sign === "-" ? -1 : 1);
    };
    return {
      labels: [basis, lines.slice(0, rows.length).map((line) => line[1].slice(0, -2))],
      expected: [
        ...rows.map((row) => [row.at(-1), ...nonbasic.map((j) => row[j].neg())]),
        [zj.at(-1), ...nonbasic.map((j) => net[j])],
      ],
      printed: lines
        .slice(0, rows.length + 1)
        .map((line) => [valueOf(line[2]), ...nonbasic.map((j, k) => coefficient(line[3 + k], j))]),
    };
  },
};

/** The steepest column enters, and a row with the least ratio leaves. */
function expectTextbookChoice({ names, rows }, { net }, sense, row, name) {
  const gains = net.map((cell) => cell.mul(sense === "max" ? 1 : -1));
  const column = names.indexOf(name);
  const isLimited = (j) => rows.some((cells) => cells[j].gt(0));
  expect(gains[column].gt(0)).toBe(true);
  expect(names.filter((other, j) => other[0] !== "a" && isLimited(j) && gains[j].gt(gains[column]))).toEqual(
    [],
  );
  const ratio = (cells) => cells.at(-1).div(cells[column]);
  expect(rows[row][column].gt(0)).toBe(true);
  expect(rows.filter((cells) => cells[column].gt(0) && ratio(cells).lt(ratio(rows[row])))).toEqual([]);
}

describe("every table is the student's", () => {
  test.each([
    ["z-row", "big-m"],
    ["z-row", "two-phase"],
    ["cj-zj", "big-m"],
    ["cj-zj", "two-phase"],
    ["dictionary", "big-m"],
  ])("in %s by %s", (layout, start) => {
    const endings = new Set();
    const holds = (model) => {
      const { steps, status } = solve(textOf(model), { steps: true, layout, start });
      const pivots = steps.filter(({ kind }) => kind === "pivot");
      let table = firstTable(model, true);
      for (const { title, lines, words } of readTables(formatSteps(steps, { format: "markdown" }))) {
        if (title.includes("before row 0")) continue;
        if (title === "Phase 2: initial tableau") table = withoutArtificials(table);
        const phase1Sense = title.startsWith("Phase 1")
          ? layout === "z-row"
            ? "min"
            : model.sense
          : undefined;
        const prices = priced(table, phase1Sense);
        const { labels, expected, printed } = SIDE_BY_SIDE[layout](table, prices, lines);
        expect([labels[1], texts(printed)]).toEqual([labels[0], texts(expected)]);
        fc.pre(!words.includes("redundant"));
        if (!words.startsWith("Pivot")) continue;
        const { row, reason } = pivots.shift();
        if (reason.stage !== "drive-out")
          expectTextbookChoice(table, prices, phase1Sense ?? model.sense, row - 1, reason.entering);
        table = pivoted(table, row - 1, reason.entering);
      }
      expect(pivots).toEqual([]);
      endings.add(status);
    };
    fc.assert(fc.property(homework, holds), { numRuns: 80 });
    expect([...endings].sort()).toEqual(["infeasible", "optimal", "unbounded"]);
  });

  test.each(STARTS)("the row operations lead from each table to the next under %s", (start) => {
    const rowsOf = ({ lines: [head, ...lines] }) =>
      Object.fromEntries(
        lines
          .filter(([name]) => name)
          .map((line) => [line[0], numbersIn(line.slice(2, head.indexOf("RHS") + 1))]),
      );
    const holds = (model) => {
      const tables = tablesOf(textOf(model), "z-row", start);
      for (const [k, table] of tables.entries()) {
        if (table.operations.length === 0 && !table.words.startsWith("Pivot")) continue;
        const [made, next] = [operate(rowsOf(table), table.operations), rowsOf(tables[k + 1])];
        expect(texts(Object.values(made))).toEqual(texts(Object.values(next)));
      }
    };
    fc.assert(fc.property(homework, holds), { numRuns: 30 });
  });
});

test.each(FAMILIES)("the $name family has the same proved answers in every layout", ({ problems }) => {
  const holds = (problem, layout, start) => {
    const expected = solve(problem, { engine: "sparse" });
    const result = solve(problem, { layout, start, steps: true, sensitivity: true });
    expect([result.status, `${result.objective}`, result.exact]).toEqual([
      expected.status,
      `${expected.objective}`,
      true,
    ]);
    expect(formatResult(result)).not.toMatch(/undefined|NaN|\[object/);
    if (result.status !== "optimal") return;
    const again = solve(problem, { warmStart: result });
    expect([again.warnings, `${again.objective}`]).toEqual([expected.warnings, `${expected.objective}`]);
  };
  fc.assert(fc.property(problems, fc.constantFrom(...LAYOUTS), fc.constantFrom(...STARTS), holds), {
    numRuns: 30,
  });
});

describe("the library", () => {
  test("lays out the steps of any solve, also when they are read back from JSON", () => {
    const { steps } = solve(TAHA, { steps: true, start: "big-m" });
    const markdown = formatSteps(JSON.parse(JSON.stringify(steps)), { layout: "z-row", format: "markdown" });
    expect(readTables(markdown).slice(0, 3)).toEqual(tablesOf(TAHA, "z-row").slice(0, 3));
    expect(markdown).not.toContain("Multiply");
    expect(formatStepTable(steps[2], steps[3], { layout: "cj-zj", first: steps[0] })).toContain("2M+4");
  });

  test("refuses an unknown layout, and a textbook's without the first step", () => {
    const { steps } = solve(WYNDOR, { steps: true });
    expect(() => solve(WYNDOR, { layout: "taha" })).toThrow(/The layouts are paper, z-row/);
    expect(() => formatSteps(steps, { layout: "taha" })).toThrow(OptionError);
    expect(() => formatSteps(steps.slice(1), { layout: "z-row" })).toThrow(/from the first one on/);
  });

  test("says where a reduced cost is not the table's", () => {
    const result = solve("max 3x + 2y; x <= 2; x + y <= 5", {
      steps: true,
      layout: "z-row",
      sensitivity: true,
    });
    expect(formatResult(result)).toMatch(/with the opposite sign.*It differs for x \(1\), held at a bound/);
  });

  test.each(["paper", "cj-zj"])("lets a person pivot to another optimum in %s", (layout) => {
    const problem = parse("max 2x1 + 4x2; x1 + 2x2 <= 5; x1 + x2 <= 4");
    const first = { row: 1, column: 2 };
    const { onward } = solveByHand(problem, [first], { layout });
    expect([onward.legal, onward.faults[1][1], onward.faults[1][3]]).toEqual([
      [{ row: 2, column: 1 }],
      "ratio-not-least",
      "column-not-improving",
    ]);
    const { steps, result } = solveByHand(problem, [first, ...onward.legal], { layout });
    expect(JSON.stringify([result.objective, result.values, result.exact])).toBe(
      '["10",{"x1":"3","x2":"1"},true]',
    );
    expect(steps.map(({ kind }) => kind)).toEqual(["start", "pivot", "pivot", "optimal"]);
    expect(formatSteps(steps)).toContain("This gives another optimum");
  });
});
