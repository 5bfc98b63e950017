import { expect, test } from "vitest";
import { formatDiagnostic } from "./format-diagnostic.ts";

/** The quoted line and the caret's line for an error at the first `fault` in the source. */
function quote(source, fault, line = 1) {
  const from = source.indexOf(fault);
  const range = { from, to: from + fault.length, line, column: 1 };
  return formatDiagnostic({ severity: "error", message: "Bad.", range }, { source }).split("\n").slice(1, 3);
}

test("an error has its place, its line, a caret and the fix", () => {
  const range = { from: 10, to: 13, line: 2, column: 4 };
  const diagnostic = { severity: "error", message: "Not linear.", hint: "Remove a factor.", range };
  expect(formatDiagnostic(diagnostic, { source: "max x\r\na: x*y <= 1\r\nend", fileName: "m.lp" })).toBe(
    "error: m.lp, line 2, column 4: Not linear.\n  2 | a: x*y <= 1\n    |    ^^^\n  Remove a factor.\n",
  );
});

test("without a range there is only the message", () => {
  expect(formatDiagnostic({ severity: "warning", message: "Odd." }, { source: "x" })).toBe("warning: Odd.\n");
});

test("the caret allows for tabs, wide characters and combining marks", () => {
  expect(quote("\t木材 + e\u0301 + 鉄*y", "鉄*y")).toEqual([
    "  1 |   木材 + e\u0301 + 鉄*y",
    "    |              ^^^^",
  ]);
});

test("control characters are spelled out, and the caret still lines up", () => {
  expect(quote("a\x1b[2J + $", "$")).toEqual(["  1 | a\\u001b[2J + $", "    |              ^"]);
});

test("an enormous line is cut on both sides of the fault", () => {
  const [line, carets] = quote(`${"x + ".repeat(1e6)}$${" + y".repeat(1e6)}`, "$");
  expect(line).toMatch(/^ {2}1 \| ….*\$.*…$/);
  expect(line.length).toBeLessThanOrEqual(80);
  expect(carets.indexOf("^")).toBe(line.indexOf("$"));
});

test("a range over several lines is marked on its first, and an empty one gets one caret", () => {
  expect(quote("(x +\ny", "(x +\ny")).toEqual(["  1 | (x +", "    | ^^^^"]);
  const range = { from: 3, to: 3, line: 1, column: 4 };
  expect(formatDiagnostic({ severity: "error", message: "Cut.", range }, { source: "x +" })).toContain(
    "  1 | x +\n    |    ^\n",
  );
});
