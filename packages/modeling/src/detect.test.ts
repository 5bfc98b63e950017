import { expect, test } from "vitest";
import { errorOf, outline, warningsOf } from "../test/outline.ts";
import { detectFormat, formats, parse, write } from "./index.ts";

test.each(formats)("%s is recognised as it is written", (format) => {
  expect(detectFormat(write(parse("max x; x + y <= 1"), { format }).text)).toBe(format);
});

test.each([
  "max: 3x + 2y; c1: x + y <= 4; x <= 3;",
  "max: 3x + 2y; x + y <= 4; 2x <= 3;",
  "Maximize\n 3x + y/2\nSubject To\n x + y <= 4\n x <= 3\nEnd",
  "/* Objective function */\nmin: +x;\nc: +x +y >= 1;\nx >= -1e30;",
  "max rows + name\nrows\n+ name <= 3",
])("%j reads without a warning", (text) => expect(warningsOf(text)).toBe(""));

test.each([
  ["min: x; x + y >= -3; x <= 0;", "x [..0]", "lpsolve"],
  ["min: x; x + y >= -3; 2x >= -8;", "c2: 2 x [-8..]", "lpsolve"],
  ["min: x/2; x + y >= 1;", "min 0.5 x", "lpsolve"],
  ["min: x; x + y >= 1; x >= -1e30;", "x [..]", "lpsolve"],
  ["/* Objective function */ min: x; x + y >= -3; x <= 0;", "x [0..0]", "lpsolve"],
  ["min: x; r: x + y >= 1; r: <= 2;", "[1..2]", "lpsolve"],
  ["Minimize\n x\nSubject To\n x >= -5\nEnd", "x [-5..]", "cplex"],
  ["Minimize\n x\nSubject To\n x + y >= -5\nBounds\n x <= 0\nEnd", "x [0..0]", "cplex"],
  ["Minimize\n 3/4x\nSubject To\n x + y >= 1\nBounds\n y <= 3\nEnd", "min 0.75 x", "cplex"],
  ["Minimize\n x(1)\nSubject To\n x(1) >= 1\nEnd", "min 1 x(1)", "cplex"],
])("%j could be read otherwise, and says so", (text, reading, format) => {
  expect(outline(text)).toContain(reading);
  expect(warningsOf(text)).toContain(`--format ${format}`);
  expect(warningsOf(text, format)).not.toContain("--format");
});

test.each([
  "max: 3 x y; x <= 1;",
  "max: x^2; x <= 1;",
  "max: x; x/y <= 1;",
  "3x + y; x <= 1;",
  "max: e1; 2e1 >= e1;",
])("the mistake in %j is not read as lp_solve would read it", (text) =>
  expect(errorOf(text).message).toMatch(/^line 1, column[^]*--format lpsolve/),
);

test.each([
  ["1,5x <= 3", /has a comma/],
  ["1/x <= 3", /divides by a variable/],
])("the mistake in %j is not read as CPLEX LP would read it", (line, cause) =>
  expect(errorOf(`max x\nst\n${line}\nbounds\nx <= 1\nend`).message).toMatch(cause),
);

test("a file of lp_solve's that is cut short does not pass for algebra in silence", () => {
  expect(warningsOf("/* Objective function */\nmax: +x;\nc: +x +y <= 12")).toMatch(/not valid there/);
});

test("a text that is valid in neither format gets the errors of the one that read further", () => {
  const text = (rows) => `Minimize\n x + y\nSubject To\n${rows}\nBounds\n x <= 3\nEnd`;
  expect(errorOf(text("x + y ≥ 1\nx y <= 2")).message).toMatch(/^line 5.*operator is missing[^\n]*$/);
  expect(errorOf(text("x.a + y >= 1\nx y <= 2")).message).toMatch(/^line 5.*between two terms[^\n]*$/);
});
