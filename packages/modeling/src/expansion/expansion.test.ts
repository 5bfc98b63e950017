import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { errorOf, outline, warningsOf } from "../../test/outline.ts";
import { parse, solveByTableau, tokenize } from "../index.ts";
import { declaredNames } from "../internal.ts";

const S = "set S = 1..3; var x[S]\n";
const TOWNS = 'set T = {a, b, "c d"}; set R in T * T = {(a, b), (b, "c d"), (a, "c d")}; var f[R]\n';

test.each([
  [`${S}min sum(i * x[i] for i in S)`, "min 1 x[1], 2 x[2], 3 x[3]"],
  [`${S}min sum(x[j] for i ∈ S, j in i+1..3)`, "min 1 x[2], 2 x[3]"],
  [`${S}min sum(x[i] for i in S if i > 3) + 2`, "min  + 2"],
  [`${S}min sum(x[i] for i in S if 1 < i <= 2 or not (i != 3))`, "min 1 x[2], 1 x[3]"],
  [`${S}min sum(x[i] for i in S if i not in {1,3})`, "min 1 x[2]"],
  [
    `${S}c: x[i] >= (x[i-1] if i > 1 else 5)\n  for i in 1..2`,
    "c[1]: 1 x[1] [5..] | c[2]: 1 x[2], -1 x[1] [0..]",
  ],
  [`${S}c[i]: x[i] >= 1 for i in S\n  if i = 2\nx[1] <= 4`, "c[2]: 1 x[2] [1..] | x[1] [0..4]"],
  [`${S}x[i] <= 2, for all i in 1..1`, "x[1] [0..2]"],
  [`${S}x[i] <= i - 2 for i in S if i >= 2`, "x[2] [0..0] | x[3] [0..1]"],
  [`${S}c: if i = 2 then 2x[i] <= 1 for i in S`, "c[2]: 2 x[2] [..1]"],
  [`${S}int x[2]; bin x[3..3]`, "int x[2] [0..] | int x[3] [0..1]"],
  [`${S}min y[i-1] + x[1+1]`, "min 1 y[i-1], 1 x[2]"],
  ["min y[1] + y[2]\nint y[i in 1..2] >= 1, <= 2i", "min 1 y[1], 1 y[2] | int y[1] [1..2] | int y[2] [1..4]"],
  ["set P = {a}; free u[P], v[P]; var w >= -1", "u[a] [..] | v[a] [..] | w [-1..]"],
  [`${TOWNS}min sum(f[p, q] for (p, q) in R if p = a)`, "min 1 f[a,b], 1 f[a,c d]"],
  [`${TOWNS}min sum(f[p, "c d"] for p in T if (p, "c d") in R)`, "min 1 f[a,c d], 1 f[b,c d]"],
  [
    "set A = {p, q}; param c[A, 1..2] = {p: [1, 2], q: {2: 1/3}} default 9; min c[q,1] * x + c[q,2] * y + c[p,2] * z",
    "min 9 x, 1/3 y, 2 z",
  ],
  [
    "set N = {fat, salt}; param fat = 2; param c[N] = [\n3, # first\n4,\n]; min sum(c[k] for k in N) * fat * x",
    "min 14 x",
  ],
  ["set E = {2i for i in 1..4 if i != 2}; min sum(k for k in E) * x + size(E)", "min 16 x + 3"],
  [
    "min (-7 mod 3) x + 2^-2 y + floor(-1/3) z + ceil(1.2) w + max(1,5) v - 2^2",
    "min 2 x, 0.25 y, -1 z, 2 w, 5 v + -4",
  ],
  ["param f[t in 0..5000] = (f[t-1] + 2 if t > 0 else 1); min f[5000] * x", "min 10001 x"],
  ["Weekly plan\nset S = 1..1\nvar x[S]\nmin x[1]", "min 1 x[1]"],
])("%j", (text, expected) => expect(outline(text)).toBe(expected));

test("the new keywords are variables where only a variable makes sense", () => {
  const words = ["set", "param", "var", "sum", "for", "in", "if", "then", "else", "abs", "or", "not", "mod"];
  const terms = words.map((word) => `2 ${word}`);
  for (const head of ["", "param n = 1\n"]) {
    expect(outline(`${head}max(${terms.join(" + ")})`)).toBe(`max ${terms.join(", ")}`);
    expect(outline(`${head}var free; int in if; 0 <= 2 or - x <= 4`)).toContain(
      "c1: 2 or, -1 x [0..4] | var [..] | int in",
    );
  }
});

test.each([
  [`${S}carry: x[t-1] >= 1 for t in S`, "x[t-1]", "x[0] is outside S, in carry at t = 1."],
  [
    `${S}param a[S] = {1: 2}; param b[k in S] = a[k]; min b[2] * x[1]`,
    "a[k]",
    "a[2] has no value, in b at k = 2.",
  ],
  [`${S}c: x[i] / (i - 2) <= 1 for i in S`, "x[i] / (i - 2)", "divides by zero, in c at i = 2."],
  [`${S}c: x[i] * x[i] <= 1 for i in S`, "x[i] * x[i]", "not linear, in c at i = 1."],
  [`${S}min sum(y[i] for i in S)`, "y[i]", "not declared with any"],
  [`${S}min x[1, 2]`, "x[1, 2]", "takes 1 subscript, not 2"],
  [`${S}min sum(x[i] for i in Z)`, "Z", "is not a set"],
  [`${S}min sum(x[i] for i in S if x[i] > 0)`, "x[i]", "depends on a variable"],
  [`${S}min sum(x[i] for i in S`, "(", "never closed"],
  [`${S}min x[i] for i in S`, "for", "one term in sum"],
  [`${S}param S = 2`, "S", "already declared on line 1"],
  [`${TOWNS}f[p, q] <= 1 for (p, q) in R if p != e`, "e", "no set has it"],
  [`${TOWNS}c: sum(f[p, n] for (p, n) in R) <= 1 for n in T`, "n", "already an index"],
  ["set S = {a, b, a}", "a", "twice"],
  ["set S = {St Ives}", "St Ives", "Put it in quotes"],
  ["set S; var x[S]; min sum(x[i] for i in S)", "S", "given no members"],
  ["param a[1..3] = [1, 2]", "[1, 2]", "2 values here, for a set of 3"],
  ["param a = b; param b = a; min a * x", "a", "in terms of itself"],
  ["param a = 2^0.5; min a * x", "2^0.5", "no exact value"],
  ['set A = {"a,b", a}; set B = {"b,c", c}; var x[A, B]', undefined, "both spelled"],
  ["x <= 3 and y <= 1 or x >= 5", "and", "cannot join"],
  ["max abs(x - 1); x >= 2", "abs(x - 1)", '"x" needs an upper bound'],
  ["var x <= 4; if x = 1 then y <= 2; y <= 5", "if x = 1 then y <= 2", "not binary"],
])("the mistake in %j", (text, place, cause) => {
  const { diagnostics, message } = errorOf(text);
  expect(diagnostics.map(({ range }) => range && text.slice(range.from, range.to))).toEqual([place]);
  expect(message).toContain(cause);
});

test.each([
  "var x[1..1e12]",
  "c: x >= i for i in 1..1e8 if i != 5",
  "c: x >= i for i in 1..1e12",
  "min sum(x for i in 1..1e5, j in 1..1e5)",
  "c: sum(x for j in 1..1e4) >= i for i in 1..1e4",
  "c: x >= j for i in 1..1e5, j in i..1e5",
  "set S = {(i, j) for i in 1..1e4, j in 1..1e4}",
  "param a = 9^9^9; min a * x",
])("%j is refused before it is expanded", (text) => expect(errorOf(text).message).toMatch(/limit/));

test.each([
  ["param budget = 3; max x; x <= budgit", /Did you mean "budget"/],
  [`${S}c: x[i] >= 1 for i in S; x[1] <= 2i`, /If it is an index/],
  ["var x, y <= 3", /for "y" alone/],
  ["var x[1..1] <= -1", /keeps its lower bound/],
])("the warning for %j", (text, warning) => expect(warningsOf(text)).toMatch(warning));

test("a selection gives what a test of every member would", () => {
  const pairs = fc.uniqueArray(fc.tuple(fc.nat(4), fc.nat(4)), { minLength: 1, selector: String });
  const conditions = [
    ["a = n", (a, b, n) => a === n],
    ["n - 1 = b and a != b", (a, b, n) => b === n - 1 && a !== b],
    ["a = b and b = n", (a, b, n) => a === b && b === n],
    ["a = n or b = n", (a, b, n) => a === n || b === n],
    ["a > 0 and b = 4 mod a", (a, b) => a > 0 && b === 4 % a],
  ];
  fc.assert(
    fc.property(pairs, fc.constantFrom(...conditions), (roads, [condition, holds]) => {
      const rows = (loop) =>
        parse(
          `set V = 0..4; set R in V * V; var f[R]; c: sum(f[a, b] for ${loop} ${condition}) <= 1 for n in V`,
          {
            data: { R: roads },
          },
        ).constraints.map(({ terms }) => terms.map(([name]) => name));
      const expected = (list) =>
        [0, 1, 2, 3, 4].map((n) => list.filter(([a, b]) => holds(a, b, n)).map((pair) => `f[${pair}]`));
      expect(rows("(a, b) in R if")).toEqual(expected(roads));
      expect(rows("a in V, b in V if (a, b) in R if")).toEqual(expected(roads.toSorted()));
    }),
  );
});

describe("forms that become linear", () => {
  test("a direction that allows it needs no binary", () => {
    const problem = parse("free a; min max(abs(a - 1), abs(a - 4)) + abs(b - 2); min(a, b) >= 1");
    expect(problem.variables.some(({ integer }) => integer)).toBe(false);
    expect(String(solveByTableau(problem).objective)).toBe("3/2");
  });

  test("a big M comes from the bounds", () => {
    expect(outline("bin b; x <= 7; c: if not b then x <= 2")).toContain("c: 1 x, -5 b [..2]");
  });
});

test("a problem lists its families, and an editor its names and keywords", () => {
  const text = `${TOWNS}out: sum(f[p, q] for (p, q) in R if p = n) <= 1 for n in T if n != b`;
  expect(parse(text).families).toEqual([
    { name: "f", kind: "variable", subscripts: ["T 1", "T 2"], members: ["a", "b", "b", "c d", "a", "c d"] },
    { name: "out", kind: "constraint", subscripts: ["T"], members: ["a", "c d"] },
  ]);
  expect(declaredNames(text).map(({ name, kind }) => `${kind} ${name}`)).toEqual([
    "set T",
    "set R",
    "variable f",
  ]);
  const keywords = tokenize(text).filter(({ kind }) => kind === "keyword");
  expect(keywords.map(({ from, to }) => text.slice(from, to)).join(" ")).toBe(
    "set set in var sum for in if for in if",
  );
});
