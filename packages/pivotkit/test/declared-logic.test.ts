// Semi-continuous variables, ordered sets and indicators in the solvers' formats. The optima come from no solver.
import { expect, test } from "vitest";
import { solve } from "../src/index.ts";

const BOX = "Bounds\n a <= 5\n b <= 5\n c <= 5\n d <= 5";
const cplex = (rows, sections) =>
  `Maximize\n 3 a + b + 2 c + 4 d\nSubject To\n r: a + b + c + d <= 18\n${rows}\n${sections}\nEnd`;
const lpSolve = (rest) =>
  `max: 3a + b + 2c + 4d;\nr: a + b + c + d <= 18;\na <= 5; b <= 5; c <= 5; d <= 5;\n${rest}`;
const mps = (
  rest,
) => `NAME\nOBJSENSE\n MAX\nROWS\n N z\n L r\n L s\nCOLUMNS\n a z 3 r 1\n b z 1 r 1\n c z 2 r 1\n d z 4 r 1
 d s 1\n y z -12\nRHS\n B r 18 s 5\nBOUNDS\n UP B a 5\n UP B c 5\n BV B y\n${rest}\nENDATA`;

test.each([
  [cplex("", `${BOX}\nSOS\n s1: S1:: a:1 b:2 c:3 d:4`), "20"],
  [cplex("", `${BOX}\nSOS\n s1: S2 :: a:1 b:2\n c:3 d:4`), "30"],
  [cplex("", `${BOX}\nSOS\n S2:: a:4 b:1 c:2 d:3\n sos2: S1:: a:1 d:2`), "30"],
  [cplex("", "SOS\n s: S1:: a:1 d:2"), "72"],
  [cplex("", `${BOX}\n b >= 4\nSemi-Continuous\n b`), "47"],
  [cplex("", `${BOX}\n b >= 3.5\nGeneral\n b\nSemis\n b`), "47"],
  [cplex(" i: y = 0 -> d <= 1\n j: y = 1 -> a + c = 2", `${BOX}\nBinary\n y`), "34"],
  [lpSolve("sos1\ns: a:1, b:2, c:3, d:4;"), "20"],
  [lpSolve("sos2\ns: a:4, b:1, c:2, d:3;\nt: a, b, c;"), "35"],
  [lpSolve("sos\ns: a:1, b:2, c:3, d:4 <= 3:1;"), "35"],
  [lpSolve("b >= 3.5;\nsec b;"), "95/2"],
  [lpSolve("b >= 3.5;\nsin b;"), "47"],
  ["min: x;\nr: x >= -9; x >= -6; x <= -2; s: x >= -1;\nsec x;", "0"],
  ["min: x;\nr: x >= 1; s: x + y <= 9; x >= 4;\nsec x;", "4"],
  [mps(" LO B b 3.5\n SC B b 5"), "95/2"],
  [mps(" LO B b 3.5\n SI B b 5"), "47"],
  [mps(" UP B b 5\nSOS\n S2 SOS s1 1\n  s1 a 1\n  s1 b 2\n  s1 c 3\n  s1 d 4"), "30"],
  [mps(" UP B b 5\nSOS\n S2\n  a 4\n  b 1\n  c:2\n  d 3"), "35"],
  [mps("INDICATORS\n IF s y 0"), "60"],
])("the optimum of model %#", (text, objective) => {
  expect(String(solve(text).objective)).toBe(objective);
});

test.each([
  ["min: x + y;\nr: x + y >= 1;\nsos1\ns: x:1, y:2;", /line 4.*"x" needs an upper bound, as a member/],
  ["min: x;\nr: x >= 1; x >= 2;\nsec x;", /line 3.*"x" needs an upper bound, as it is semi-continuous/],
  [cplex(" i: a = 1 -> d <= 1", BOX), /"a" is in a condition but is not binary/],
  [cplex(" i: a + b = 1 -> d <= 1", BOX), /Before -> comes a binary/],
  [cplex("", `${BOX}\nSOS\n s: S1:: a:1 a:2`), /"a" is in this set twice/],
  [lpSolve("sos\ns: a:1, b:2;"), /the type of the set/],
  [mps("SOS\n S1\n  q 1"), /"q" is not in COLUMNS/],
  [mps("INDICATORS\n IF s y 2"), /0 or 1/],
])("refusal %#", (text, cause) => expect(() => solve(text)).toThrow(cause));
