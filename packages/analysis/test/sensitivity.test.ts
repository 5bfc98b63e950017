// Every claim of a report is put to the test by solving the changed model afresh.
import { rational, toRational, verify } from "@pivotkit/core";
import { solveByTableau } from "@pivotkit/modeling";
import { describe, expect, it } from "vitest";
import { analyze } from "../src/index.ts";
import { ENGINES, forModels, models } from "./models.ts";

const HAIR = rational(1n, 10n ** 12n);
const FAR = 10n ** 9n;

const reportOf = (problem, result) => analyze(problem, result, { sensitivity: true }).sensitivity;
const inside = ({ lower, upper }) => [lower ?? rational(-FAR), upper ?? rational(FAR)];
const outside = ({ lower, upper }) => [lower?.sub(HAIR), upper?.add(HAIR)].filter(Boolean);
const valueAt = (terms, point) => terms.reduce((sum, [name, a]) => sum.add(point[name].mul(a)), rational(0n));

/** Each side in the report, with a test of whether its price still holds at another limit. */
function* sidesIn(problem, result, report) {
  for (const [list, entries] of [
    ["constraints", report.constraints],
    ["variables", report.bounds],
  ]) {
    for (const [name, entry] of Object.entries(entries)) {
      for (const { side, limit, shadowPrice, range } of [entry, entry.otherSide ?? []].flat()) {
        if (side === "none") continue;
        const holdsAt = (moved) => {
          const change = side === "equal" ? { lower: moved, upper: moved } : { [side]: moved };
          const lines = problem[list].map((line) => (line.name === name ? { ...line, ...change } : line));
          const again = solveByTableau({ ...problem, [list]: lines });
          const predicted = result.objective.add(shadowPrice.mul(moved.sub(limit)));
          return again.status === "optimal" && again.objective.equals(predicted);
        };
        yield { range, current: limit, holdsAt };
      }
    }
  }
}

/** Each cost in the report, with a test of whether the solution is still optimal at another cost. */
function* costsIn(problem, result, report) {
  for (const [name, { cost, costRange }] of Object.entries(report.variables)) {
    const holdsAt = (moved) => {
      const terms = problem.objective.terms.map(([own, old]) => [own, own === name ? moved : old]);
      const again = solveByTableau({ ...problem, objective: { ...problem.objective, terms, constant: 0 } });
      return again.status === "optimal" && again.objective.equals(valueAt(terms, result.values));
    };
    yield { range: costRange, current: cost, holdsAt };
  }
}

/** Whether any variable can take another value while the objective stays at its optimum. */
function hasOtherOptimum(problem, { objective, values }) {
  const level = { terms: problem.objective.terms, equal: objective.sub(problem.objective.constant) };
  const face = { ...problem, constraints: [...problem.constraints, level] };
  return problem.variables.some(({ name }) =>
    ["min", "max"].some((sense) => {
      const extreme = solveByTableau({ ...face, objective: { sense, terms: { [name]: 1 } } });
      return extreme.status !== "optimal" || !extreme.objective.equals(values[name]);
    }),
  );
}

describe.each(ENGINES)("the report for an optimum of the %s engine", (_, solve) => {
  it.each([2, 50])("holds to the ends of every range, with numbers up to %i", (spread) => {
    forModels(models(spread), solve, "optimal", 50, (problem, result) => {
      const report = reportOf(problem, result);
      for (const { range, current, holdsAt } of [
        ...sidesIn(problem, result, report),
        ...costsIn(problem, result, report),
      ]) {
        const [least, greatest] = inside(range);
        expect(least.lte(current) && greatest.gte(current)).toBe(true);
        expect([least, greatest].map(holdsAt)).toEqual([true, true]);
      }
    });
  });

  it("fails just outside every range, where the optimum is unique and not degenerate", () => {
    let tested = 0;
    forModels(models(50), solve, "optimal", 50, (problem, result) => {
      const report = reportOf(problem, result);
      if (report.degenerate || !report.unique) return;
      for (const { range, holdsAt } of [
        ...sidesIn(problem, result, report),
        ...costsIn(problem, result, report),
      ]) {
        expect(outside(range).filter(holdsAt)).toEqual([]);
        tested++;
      }
    });
    expect(tested).toBeGreaterThan(100);
  });

  it("repeats the result's prices, with each activity and slack", () => {
    forModels(models(2), solve, "optimal", 50, (problem, result) => {
      const report = reportOf(problem, result);
      for (const constraint of problem.constraints) {
        const { activity, side, slack, shadowPrice } = report.constraints[constraint.name];
        expect(shadowPrice).toEqual(result.duals[constraint.name]);
        expect(activity).toEqual(toRational(valueAt(constraint.terms, result.values)));
        if (side === "none") continue;
        expect(slack).toEqual(toRational(activity.sub(constraint[side] ?? constraint.lower).abs()));
      }
    });
  });

  it("decides whether other optima exist, and gives one", () => {
    const verdicts = new Set();
    forModels(models(1), solve, "optimal", 120, (problem, result) => {
      const { unique, alternative } = reportOf(problem, result);
      verdicts.add(unique);
      expect(unique).toBe(!hasOtherOptimum(problem, result));
      if (unique) return expect(alternative).toBeUndefined();
      expect(alternative).not.toEqual(result.values);
      expect(verify(problem, { ...result, values: alternative }).faults).toEqual([]);
    });
    expect(verdicts).toEqual(new Set([true, false]));
  });
});
