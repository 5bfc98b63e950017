import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { errorOf, meaning, outline, warningsOf } from "../../test/outline.ts";
import { parse, tokenize } from "../index.ts";

const tex = String.raw;
const PLAIN = meaning(parse("max 5a + 4b; a + b <= 7; 2a + b <= 10"));

const LATEX = [
  tex`Maximize $z = 5x_1 + 4x_2$ subject to $x_1 + x_2 \le 7$, $2x_1 + x_2 \leq 10$, and $x_1, x_2 \geq 0$.`,
  tex`$$\max 5x+4y$$ $$x+y\leqslant7$$ $$2\cdot x+y\le 10$$`,
  tex`\[ \begin{array}{r@{\,}rcrcl}
    \text{maximize} & 5x_{1} & + & 4x_{2} \\[2pt] % profit
    \mbox{subject to} & x_1 & + & x_2 & \le & 7 \\
    & 2\,x_1 & + & x_2 & \le & 10 \\
    & \multicolumn{3}{r}{x_1, x_2} & \ge & 0
    \end{array} \]`,
  tex`\begin{alignat}{2}\max_{x_1, x_2} \quad & z = \dfrac{10}{2} x_1 + \frac{8x_2}{2} \label{obj}\\ \mathrm{s.t.}\ & x_1+x_2 \le 7 && \text{(oven time)} \tag{1}\\ & 2x_1+x_2 \le 10 \nonumber \\ & x_j \ge 0 \quad \forall j \in \{1,2\}\end{alignat}`,
  tex`F = 5x_1 + 4x_2 \to \max \\ \begin{cases} x_1 + x_2 \le 7, \\ 2x_1 + x_2 \le 10, \end{cases} \\ x_j \ge 0,\ j = \overline{1,2}.`,
  tex`\max z = 5x + 4y \\ \left\{ \begin{aligned} x + y &\le 7 \\ 2\left(x + \frac12 y\right) &\le 10 \\ x \ge 0 \quad y &\ge 0 \end{aligned} \right.`,
  tex`\begin{equation*}\begin{aligned}
& \underset{x}{\text{maximize}} & & 5x_{1,1} + 4x_{1,2} \\
& \text{subject to} & & x_{1,1} + x_{1,2} \leq 7 \\ &&& 2x_{1,1} + x_{1,2} \leq 10 \\
&&& x_{i,j} \geq 0, \; i = 1, \; j = 1, \ldots, n.
\end{aligned}\end{equation*}`,
  tex`\text{Maximize } & Z = 5x_{\text{A}} + 4x_B \\
\text{Subject to: } & x_A + x_B \le 7 \\ & 2x_A + x_{B} \le 10`,
];

const NUMBERED = [
  "max 5x + 4y\n1. x + y <= 7\n2. 2x + y <= 10\n3. x, y >= 0",
  "(0) max 5x + 4y\ns.t. (1) x + y <= 7\n(2) 2x + y <= 10",
  "max 5x + 4y\n(1.1) x + y <= 7\n(1.2) 2x + y <= 10",
  "max 5x + 4y\nC1) x + y <= 7\nR2. 2x + y <= 10",
  "Maximize $5x + 4y$\n- $x + y \\le 7$\n- $2x + y \\le 10$",
  "max 5x + 4y\na) x + y <= 7\nb) 2x + y <= 10",
  "max 5x + 4y\n(i) x + y <= 7\n(ii) 2x + y <= 10",
  "max 5x + 4y (1.1)\nx + y <= 7, (1.2)\n2x + y <= 10. (1.3)",
  "max 5x + 4y\nx + y <= 7 ----(1)\n2x + y <= 10 ...... (2)",
  "max 5x + 4y\nx + y <= 7 ... (i)\n2x + y <= 10 …(ii)",
  "max 5x + 4y\nx + y <= 7 [1]\n2x + y <= 10 [2]",
  "**Maximize** Z = 5x + 4y\n**Subject to:**\n• x + y ≤ 7\n• 2x + y ≤ 10",
  "max 5x + 4y\n⎧ x + y ≤ 7\n⎨ 2x + y ≤ 10\n⎩ x ≥ 0, y ≥ 0",
];

const NOTES = [
  "max 5x + 4y (profit)\nx + y <= 7 (Finishing)\n2x + y <= 10 (Carpentry, in hours)\nx, y >= 0 (non-negativity)",
  "max 5x + 4y\nx + y <= 7(Finishing)\n2x + y <= 10\t[machine 2]",
  "max 5x + 4y\nx + y <= 7 (limit on x and y)\n2x + y <= 10 (A)",
  "max 5x + 4y\nx + y <= 7 (Oven) (1)\n2x + y <= 10 (Trays) (2)",
  "max 5x + 4y\n(Finishing) x + y <= 7\n(Oven time): 2x + y <= 10",
  "max 5x + 4y\n(Oven) -x + 2x + y <= 7\n(Trays)\n2x + y <= 10 (wood + glue)",
  "Maximize profit\nZ = 5x + 4y\nx + y <= 7 {wood}\n2x + y <= 10 (Labor (hours))",
  "Zielfunktion: z = 5x + 4y → max!\nx + y <= 7\n2x + y <= 10",
  "Z = 5x + 4y (max)\nx + y <= 7 (max)\n2x + y <= 10",
  "max 5x + 4y; x + y <= 7 (wood); 2x + y <= 10 (oven); x, y >= 0 (non-negative)",
  "Maximize total profit: 5x + 4y\nMaximum demand: x + y <= 7\nFree time: 2x + y <= 10",
  "max 5x + 4y\nx + y <= 7 -- wood\n2x + y <= 10 ← oven time",
  "Objective function: Maximize the total profit P = 5x + 4y\nSubject to the following constraints:\nLabour (hours): x + y <= 7\nConstraint 2: 2x + y <= 10\nNon-negativity constraints:\nx, y >= 0",
];

const LANGUAGES = [
  ["Maximizar", "Sujeto a las restricciones:", "x ≥ 0 y y ≥ 0"],
  ["Máx.", "s.a.", "x, y no negativas"],
  ["Maximizar", "sujeito a", "x ≥ 0 e y ≥ 0"],
  ["Maximiser", "sous les contraintes :", "avec x ≥ 0 et y ≥ 0"],
  ["Maximiere", "unter den Nebenbedingungen", "x ≥ 0 und y ≥ 0"],
  ["max", "u.d.N.", "alle Variablen ≥ 0"],
  ["Massimizzare", "soggetto a", "con x, y ≥ 0"],
  ["Максимизировать", "при ограничениях:", "x ≥ 0 и y ≥ 0"],
  ["Maksimizovati", "pri ograničenjima", "x ≥ 0 i y ≥ 0"],
  ["(max)", "p.o.", "x, y ≥ 0"],
].map(([sense, heading, signs]) => `${sense} Z = 5x + 4y\n${heading}\nx + y ≤ 7\n2x + y ≤ 10\n${signs}`);

const SPLIT = [
  "max z = 5 x 1 + 4 x 2\nx 1 + x 2 ≤ 7\n2 x 1 + x2 ≤ 10\nx 1 , x 2 ≥ 0",
  "max 5x\n1\n\u200b\n+4x\n2\ns.t. x\n1\n+x\n2\n≤7\n2x\n1\n+x\n2\n≤10",
  "max 5𝑥 1 + 4𝑥 2; 𝑥 1 + 𝑥 2 ≤ 7; 2𝑥 1 + 𝑥 2 ≤ 10",
  "max 5x_{1} + 4x_{2}; x_1 + x_ 2 ≤ 7; 2x _1 + x_2 ≤ 10",
];

const LINDO = [
  "MAX 5 A + 4 B ! profit\nSUBJECT TO\n  2) A + B < 7\n  3) 2 a + b < 10\nEND",
  "max 5 A + 4 B\nst\nOVEN) A + B <= 7\nTRAY2)2 A\n + B < 10\nend",
];

const PASTED = [...LATEX, ...NUMBERED, ...NOTES, ...LANGUAGES, ...SPLIT, ...LINDO];

test.each(PASTED)("%j is read, with no warning", (text) => {
  expect(meaning(parse(text))).toEqual(PLAIN);
  expect(warningsOf(text)).toBe("");
  expect(meaning(parse(text.replaceAll("\n", " \r\n"), { format: "algebraic" }))).toEqual(PLAIN);
});

test.each([
  ["max 5x + 4y\nx + y <= 7 hours\n2x + y <= 10 hours", /"hours" is taken as a note/],
  ["max 5x + 4y\nx + y <= 7 Finishing constraint\n2x + y <= 10", /"Finishing constraint" is taken as a note/],
  ["max 5x + 4y\nx + y <= 7 (free time)\n2x + y <= 10", /taken as a note/],
  ["max 5x + 4y\nx + y <= 7\n2x + y <= 10 (2)", /"\(2\)" is taken as the number of the line/],
  ["max 5x + 4y\n- x + y <= 7\n- 2x + y <= 10\n- x >= 0", /taken as a bullet/],
  ["Ejercicio 3\nMaximizar 5x + 4y\nx + y <= 7\n2x + y <= 10", /taken as a title/],
  ["max 5x 2 + 4x 3\nx 2 + x 3 <= 7\n2x 2 + x 3 <= 10", /"x 2" is read as the variable x2/],
])("%j is read, with a warning", (text, warning) => {
  expect(meaning(parse(text))).toEqual(PLAIN);
  expect(warningsOf(text)).toMatch(warning);
});

describe("the last line", () => {
  const kinds = (line, names = "x1 + x2 + x3 + y") =>
    outline(`max ${names}\n${names} <= 9\n${line}`).split(" | ").slice(2).join(" | ");
  const each = (names, form) =>
    names
      .split(" ")
      .map((name) => form.replace("_", name))
      .join(" | ");

  test.each([
    ["x1, ..., x3 >= 1", "x1 x2 x3", "_ [1..]"],
    ["x₁,x₂,…,xₙ ≥ 1", "x1 x2 x3", "_ [1..]"],
    ["0 <= x1 . . . x3, y <= 4", "x1 x2 x3 y", "_ [0..4]"],
    ["xj >= 1, j = 1, 2", "x1 x2", "_ [1..]"],
    ["xj <= 4 (j=2,...,3)", "x2 x3", "_ [0..4]"],
    ["x_i <= 4 for i = 1 to 2", "x1 x2", "_ [0..4]"],
    ["xj >= 1 for all j", "x1 x2 x3", "_ [1..]"],
    ["xj <= 4, 1 <= j <= 2", "x1 x2", "_ [0..4]"],
    ["x j >= 1, j = 1, 2", "x1 x2", "_ [1..]"],
    ["x1, x2, ... >= 1", "x1 x2 x3", "_ [1..]"],
    [tex`x_j \le \frac{9}{2}, j = 1,2`, "x1 x2", "_ [0..4.5]"],
    ["x1 integer, x2, ..., x3 >= 0", "x1", "int _ [0..]"],
    ["x1 >= 0; x2 >= 0\nand integer", "x1 x2", "int _ [0..]"],
    ["xj >= 1", "x1 x2 x3", "_ [1..]"],
    ["∀j: xj >= 1", "x1 x2 x3", "_ [1..]"],
    ["All variables >= 1", "x1 x2 x3 y", "_ [1..]"],
    ["all variables are non-negative integers.", "x1 x2 x3 y", "int _ [0..]"],
    ["x1, x2 >= 0 and integer", "x1 x2", "int _ [0..]"],
    ["x1, x2 >= 0, integer", "x1 x2", "int _ [0..]"],
    ["x1 and x2 >= 0 and are integers", "x1 x2", "int _ [0..]"],
    ["x1, x2 >= 0 (integer)", "x1 x2", "int _ [0..]"],
    ["x1 >= 0, x2 >= 0 and integer", "x1 x2", "int _ [0..]"],
    ["x1 >= 0, x2 >= 0 integer", "x2", "int _ [0..]"],
    ["x1, x2 >= 0, x2 integer", "x2", "int _ [0..]"],
    ["x1, x2 >= 0 y enteras", "x1 x2", "int _ [0..]"],
    ["x1, x2 >= 0, y entera", "y", "int _ [0..]"],
    ["x1, x2 ≥ 0, x1, x2 - целые", "x1 x2", "int _ [0..]"],
    ["xj >= 0 and integer, j = 1, 2", "x1 x2", "int _ [0..]"],
    ["xj >= 0, j = 1,2,3, ganzzahlig", "x1 x2 x3", "int _ [0..]"],
    [tex`x1, y \in \mathbb{Z}_{+}`, "x1 y", "int _ [0..]"],
    ["x ∈ ℤ³", "x1 x2 x3", "int _ [0..]"],
    ["xj ∈ {0, 1}, j = 1..2", "x1 x2", "int _ [0..1]"],
    ["y = 0 or 1", "y", "int _ [0..1]"],
    ["x1 ≥ 0, y libre", "y", "_ [..]"],
    ["END\nGIN x1\nGIN X2", "x1 x2", "int _ [0..]"],
    ["END\nGIN 2", "x1 x2", "int _ [0..]"],
    ["END\nINT y", "y", "int _ [0..1]"],
    ["END\nFREE y", "y", "_ [..]"],
    ["END\nSLB y -2\nSUB y 3", "y", "_ [-2..3]"],
  ])("%j", (line, names, form) => expect(kinds(line)).toBe(each(names, form)));

  test("with two indices", () => {
    const names = "x11 + x12 + x21 + x22";
    expect(kinds("xij <= 4, i = 2; j = 1, 2", names)).toBe(each("x21 x22", "_ [0..4]"));
    expect(kinds("x11, ..., x22 <= 4", names)).toBe(each("x11 x12 x21 x22", "_ [0..4]"));
  });
});

test("a row of LINDO's is never a bound, and its INT is told from ours", () => {
  expect(outline("MIN X\nST\nX > -5\nEND\nGIN X")).toBe("min 1 X | c1: 1 X [-5..] | int X [0..]");
  expect(warningsOf("MAX X\nST\n2 X < 5\nEND\nINT X")).toMatch(/"INT" is read as in LINDO/);
  expect(outline("max x\n2x <= 5\nend\nint x")).toContain("int x [0..]");
  expect(warningsOf("max x\n2x <= 5\nend\nint x")).toMatch(/LINDO model it means 0 or 1/);
});

test.each([
  ["max x + y\nx < 2 (y)", "max 1 x, 1 y | c1: 1 x, -2 y [..0]"],
  ["max x + y\nx < 2 (y - w)", "max 1 x, 1 y | c1: 1 x, -2 y, 2 w [..0]"],
  ["max x\n(0.5) x < 1\n(1.5) x + y < 4", "max 1 x | c1: 0.5 x [..1] | c2: 1.5 x, 1 y [..4]"],
  ["max gin + libre\ngin free\nlibre free", "max 1 gin, 1 libre | gin [..] | libre [..]"],
  ["min z = 2 hours\nx <= 9 open\nbin open", "min 2 hours | c1: 1 x, -9 open [..0] | int open [0..1]"],
  ["max x\n2(x +\ny) < 4", "max 1 x | c1: 2 x, 2 y [..4]"],
  ["max libre + entero\nlibre + 2 entero < 4", "max 1 libre, 1 entero | c1: 1 libre, 2 entero [..4]"],
  ["max x1 + xj\nx1 + xj < 4\nxj >= 1", "max 1 x1, 1 xj | c1: 1 x1, 1 xj [..4] | xj [1..]"],
  ["max x\nx < 2 aux\n- x + y < 3 aux", "max 1 x | c1: 1 x, -2 aux [..0] | c2: -1 x, 1 y, -3 aux [..0]"],
])("tidying leaves the algebra of %j alone", (text, expected) =>
  // The last line draws a warning, without which nothing is tidied.
  expect(outline(`${text}\nunused >= 0`)).toBe(expected),
);

test.each([
  [tex`\max 2\frac{1}{2}x`, tex`2\frac{1}{2}`, /mixed number/],
  [tex`\max x \\ \sqrt{x} \le 4`, tex`\sqrt`, /LaTeX command/],
  [tex`\max x_{1} \\ x_{1} \cdot x_{2} \le 4`, tex`x_{1} \cdot x_{2}`, /multiplies two variables/],
  ["max 3x 2 + y\nx + y <= 4", "x 2", /operator is missing/],
  ["max x1\nx1 + ... + x4 <= 4", "...", /Dots stand only/],
  ["max chairs\nchairs + desks <= 40 (chairs)", "(chairs)", /could be a note/],
  ["max x\nx + y <= 4\nx, y >= 0 (must be integers)", "(must be integers)", /note or a declaration/],
  ["max x\nx + y <= 4 (R-2)", "(R-2)", /could be a note/],
  ["z = 2x (maximised)\nx <= 4", "x (maximised)", /function or a product/],
  ["max x\n(2) x + y <= 4", "(2)", /number of a line/],
  ["max x\nx + y <= 4 million (budget)", "million", /scaled by the word/],
])("the mistake in %j is shown where it was pasted", (text, place, cause) => {
  const { diagnostics, message } = errorOf(text);
  expect(diagnostics.map(({ range }) => text.slice(range.from, range.to))).toEqual([place]);
  expect(message).toMatch(cause);
});

test("constraints and bounds keep their places in the pasted text", () => {
  const text =
    tex`\max x_{1} + x_{2} \\` + "\n" + tex`& \tfrac{1}{2} x_{1} + x_{2} \le 4 \quad (a) \\ & x_j \le 3`;
  const { constraints, variables } = parse(text);
  const quoted = ({ from, to, line }) => `${line} ${text.slice(from, to)}`;
  expect([constraints[0].source, variables[1].upperSource].map(quoted)).toEqual([
    tex`2 \tfrac{1}{2} x_{1} + x_{2} \le 4`,
    tex`2 x_j \le 3`,
  ]);
});

test("what is tidied away is not highlighted as invalid", () => {
  const text = "max x1 + x2; x1, ..., x2 >= 0 ?";
  const invalid = (source) =>
    tokenize(source)
      .filter(({ kind }) => kind === "invalid")
      .map(({ from }) => source[from]);
  expect(invalid(text.slice(0, -2))).toEqual([]);
  expect(invalid(text)).toContain("?");
});

test("a damaged paste gives a model or diagnostics within the text", () => {
  const pieces = fc.constantFrom(
    ..."(){}[]\\$&_,.…\n 1xj",
    "",
    tex`\frac`,
    "...",
    "all variables",
    "integer",
  );
  const edits = fc.array(fc.tuple(fc.nat(200), fc.nat(4), pieces), { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(fc.constantFrom(...PASTED), edits, (text, changes) => {
      for (const [at, cut, piece] of changes) text = text.slice(0, at) + piece + text.slice(at + cut);
      let diagnostics;
      try {
        diagnostics = parse(text).warnings;
      } catch (error) {
        diagnostics = error.diagnostics ?? expect.fail(error.stack);
      }
      for (const { range } of diagnostics.filter(({ range }) => range))
        expect(0 <= range.from && range.from <= range.to && range.to <= text.length).toBe(true);
    }),
    { numRuns: Number(process.env.RUNS ?? 300) },
  );
});

test.each([
  "Maximizar: Z = 5x + 4y\nRestricciones:\nx + y <= 7\n2x + y <= 10",
  "Максимизировать: F = 5x + 4y\nx + y <= 7\n2x + y <= 10",
  "F.O.: Max Z = 5x + 4y\nx + y <= 7 horas\n2x + y <= 10 horas",
  "Z(max) = 5x + 4y\nx + y <= 7 → horno\n2x + y <= 10 … Constraint 2",
  "max 5x + 4y\nx + y <= 7\n2x + y <= 10\nx, y continuous",
])("the words of %j are not algebra", (text) => expect(meaning(parse(text))).toEqual(PLAIN));

test.each([
  ["max x + y\nx + y <= 4.5\nenteras: x, y >= 0", /"enteras" is read as a label/],
  ["Objective: Z = 3x + 2y\nx + y <= 4", /"Z" is read as a variable, so the model has no objective/],
])("%j is read as it stands, with a warning", (text, warning) => expect(warningsOf(text)).toMatch(warning));
