import { expect, test } from "vitest";
import type { Row } from "../running/contest.ts";
import { judge } from "../running/verdict.ts";
import { isMet, pairs, ratioTarget } from "./targets.ts";

const row = (model: string, solver: string, ms: number, verdict: Row["verdict"] = "right"): Row => ({
  model,
  solver,
  ms,
  verdict,
  status: "optimal",
});
const ROWS = [row("a", "us", 1), row("a", "them", 8), row("b", "us", 20), row("b", "them", 10)];
const target = (rows: Row[], kind: "mean" | "total" | "worst") =>
  ratioTarget("", pairs(rows, "us", "them"), { kind, bound: 1 })[0];

test("ratios are a geometric mean, a ratio of totals, or the worst model's", () => {
  expect(target(ROWS, "mean").value).toBeCloseTo(0.5);
  expect(target(ROWS, "total").value).toBeCloseTo(21 / 18);
  expect(target(ROWS, "worst")).toMatchObject({ value: 2, basis: "b" });
});

test("a rival's wrong answer is left out, and its timeout counts as the limit", () => {
  expect(target([...ROWS, row("c", "us", 9), row("c", "them", 1, "wrong")], "mean").value).toBeCloseTo(0.5);
  expect(target([row("c", "us", 500), row("c", "them", 2000, "timeout")], "mean").value).toBeCloseTo(0.25);
});

test("a fast wrong answer of ours misses the target", () => {
  expect(isMet(target(ROWS, "mean"))).toBe(true);
  expect(isMet(target([...ROWS, row("c", "us", 1, "wrong"), row("c", "them", 9)], "mean"))).toBe(false);
});

test.each([
  [{ status: "optimal", objective: 100.00001 }, "right"],
  [{ status: "optimal", objective: 100.01 }, "wrong"],
  [{ status: "optimal", objective: NaN }, "wrong"],
  [{ status: "optimal", objective: 100, exactObjective: "100000000001/1000000000" }, "wrong"],
  [{ status: "infeasible" }, "wrong"],
  [{ status: "cycled" }, "gave up"],
])("against an optimum of 100, %j is %s", (answer, verdict) => {
  expect(judge(answer, { status: "optimal", objective: 100, exactObjective: "100" })).toBe(verdict);
});
