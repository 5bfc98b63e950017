import { expect, test } from "vitest";
import { parse } from "../parse.ts";
import { solveByTableau } from "./solve-by-tableau.ts";
import { standardForm } from "./standard-form.ts";

const firstStep = (text) => solveByTableau(parse(text), { steps: true }).steps[0];
const linesOf = ({ columns, tableau }) => [columns, ...tableau].map((cells) => cells.join(" "));

test("a textbook model starts from its textbook table, with a bound where it was written", () => {
  const step = firstStep("max 3x + 5y; x <= 4; plant2: 2y <= 12; plant3: 3x + 2y <= 18");
  expect(linesOf(step)).toEqual([
    "b x y s1 s2 s3",
    "0 -3 -5 0 0 0",
    "4 1 0 1 0 0",
    "12 0 2 0 1 0",
    "18 3 2 0 0 1",
  ]);
  expect(step.rows).toEqual(["objective", "x_upper", "plant2", "plant3"]);
});

test("a ≥ row is negated, and its slack is basic rather than a unit column of the model", () => {
  const step = firstStep("min x + 0y + 7; x - y >= 2");
  expect(linesOf(step)).toEqual(["b x y s1", "-7 1 0 0", "-2 -1 1 1"]);
  expect([step.basis, step.reason.negated]).toEqual([[0, 3], [1]]);
});

test("shifted, mirrored, free and fixed variables are substituted, and a range gives two rows", () => {
  const step = firstStep(
    "min p + q + r + t; band: 1 <= p + q + r + t <= 20; 2 <= p <= 5; -inf <= q <= 3; free r; t = 4",
  );
  expect(linesOf(step)).toEqual([
    "b p_pos q_neg r_pos r_neg s1 s2 s3",
    "-9 1 -1 1 -1 0 0 0",
    "8 -1 1 -1 1 1 0 0",
    "11 1 -1 1 -1 0 1 0",
    "3 1 0 0 0 0 0 1",
  ]);
  expect(step.rows).toEqual(["objective", "band_lower", "band_upper", "p_upper"]);
  expect(step.reason.substitutions).toEqual([
    { variable: "p", offset: "2", plus: "p_pos" },
    { variable: "q", offset: "3", minus: "q_neg" },
    { variable: "r", offset: "0", plus: "r_pos", minus: "r_neg" },
    { variable: "t", offset: "4" },
  ]);
  expect(step.point).toEqual({ p: "2", q: "3", r: "0", t: "4" });
});

test("new names never clash with the model's", () => {
  const problem = parse(
    "min s1 + a1 + x + x_pos + y[1]; x_upper: 2s1 + 2a1 + 2x + 2x_pos + 2y[1] >= 9; 1 <= x <= 2; y[1] >= 1",
  );
  const { columns, rows } = solveByTableau(problem, { start: "two-phase", steps: true }).steps[1];
  expect(columns).toEqual(["b", "s1", "a1", "x_pos_", "x_pos", "y_pos[1]", "s_1", "s_2", "a_1"]);
  expect(rows).toEqual(["objective", "x_upper", "x_upper_"]);
});

test("the standard form is a minimum over equations, and a maximum changes sign", () => {
  const standard = standardForm(parse("max 3x - y + 1; x + y >= 1; x <= 2; y >= -4"));
  expect(standard.constraints.every(({ equal }) => equal !== undefined)).toBe(true);
  expect(standard.variables).toEqual(["x", "y_pos", "s1", "s2"].map((name) => ({ name })));
  expect(String(solveByTableau(standard).objective)).toBe("-8");
});

test("dropping integrality is not silent", () => {
  expect(standardForm(parse("max x; x <= 2.5; int x")).warnings[0].message).toMatch(/relaxation/);
});

test("the standard form says how its answer differs from the model's", () => {
  const { warnings } = standardForm(parse("max w + x + y + z; w = 0; x >= -1; free y; -inf <= z <= 0"));
  expect(warnings.map(({ message }) => message)).toEqual([
    "The objective is negated and minimised, so its optimum changes sign.",
    "So that every variable starts from 0, w = 0; x = -1 + x_pos; y = y_pos - y_neg; z = -z_neg.",
  ]);
  expect(standardForm(parse("min x; x + y >= 1")).warnings).toBeUndefined();
});
