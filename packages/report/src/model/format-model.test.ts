import { expect, test } from "vitest";
import { formatModel } from "./format-model.ts";

const PROBLEM = {
  objective: { sense: "max", terms: { x1: 3, x2: "-1/2" }, constant: -7 },
  variables: [
    { name: "x1" },
    { name: "x2" },
    { name: "a_b", lower: null },
    { name: "y", lower: 1, upper: 2 },
  ],
  constraints: [
    { terms: { x2: 1, x1: -1 }, upper: 4 },
    { terms: { a_b: 2, y: 1 }, lower: -1, upper: 5 },
    { terms: { x1: 0 }, equal: 0 },
  ],
};

const linesOf = (text) =>
  text
    .split("\n")
    .map((line) => line.replace(/ +/g, " ").trim())
    .filter(Boolean);

test("a small model has its signs, its limits and its bounds", () => {
  expect(linesOf(formatModel(PROBLEM, { title: "Dual" }))).toEqual([
    "Dual",
    "max 3 x1 − 1/2 x2 − 7",
    "s.t. −x1 + x2 ≤ 4",
    "-1 ≤ 2 a_b + y ≤ 5",
    "0 = 0",
    "x1, x2 ≥ 0",
    "a_b free",
    "1 ≤ y ≤ 2",
  ]);
});

test("in LaTeX each variable has a column, and a name stays text", () => {
  const latex = formatModel(PROBLEM, { title: "Dual", format: "latex", standalone: false });
  expect(latex).toContain(String.raw`max &  & $3$ $x_{1}$ & $-$ $\frac{1}{2}$ $x_{2}$ &  &  & $-$ $7$ \\`);
  expect(latex).toContain(String.raw`\textit{a\_b}`);
});

test("a wide model is written in lines that wrap, with every term", () => {
  const terms = Array.from({ length: 50 }, (_, j) => [`x${j}`, j + 2]);
  const latex = formatModel({ constraints: [{ terms, lower: 1 }] }, { title: "Wide", format: "latex" });
  expect(latex).not.toContain("tabular");
  expect(latex.match(/\$\d+\$ \$x_/g)).toHaveLength(50);
});
