// Decides whether an optimum is the only one.
//
// By complementary slackness, the optima are the feasible points at which everything with a nonzero price stays
// where it is: the optimal face. A linear program over that face maximises the total slack of the inequalities
// that are tight now. If it can loosen none, the face is flat around the optimum, and can extend only along a
// nonbasic variable that rests on no bound; each of those is tried in turn.
import { type ByName, type OptimalResult, type Problem, type Rational, rational } from "@pivotkit/core";
import { type IndexedProblem, LimitReached, type Run, toQuotient } from "@pivotkit/core/engine";
import { quotients } from "@pivotkit/sparse";
import { solveWithin } from "../auxiliary.ts";
import { type Sides, sidesOf, type Term, termsOf } from "../lines.ts";
import { isAtLower, isAtUpper, isFixed, type Standing } from "./optimum.ts";

/** Another optimal solution, or undefined if there is none. */
export function findOtherOptimum(
  indexed: IndexedProblem,
  result: OptimalResult,
  standings: readonly Standing[],
  run: Run,
): ByName<Rational> | undefined {
  const unpriced = [...standings.keys()].filter(
    (k) => standings[k].price.num === 0n && !isFixed(standings[k]),
  );
  const nonbasic = unpriced.filter((k) => !standings[k].isBasic);
  if (nonbasic.length === 0) return undefined;

  const totalSlack = unpriced.flatMap((k) => {
    if (isAtUpper(standings[k])) return termsOf(indexed, k).map(negated);
    return isAtLower(standings[k]) ? termsOf(indexed, k) : [];
  });
  const adrift = nonbasic.filter((k) => !isAtLower(standings[k]) && !isAtUpper(standings[k]));
  const face = optimalFace(indexed, standings);
  for (const terms of [totalSlack, ...adrift.map((k) => termsOf(indexed, k))]) {
    const other = moveFrom(result, { ...face, objective: { sense: "max", terms } }, run);
    if (other) return other;
  }
  return undefined;
}

function negated([name, { s, n, d }]: Term): Term {
  return [name, rational(-s * n, d)];
}

function optimalFace(indexed: IndexedProblem, standings: readonly Standing[]): Problem {
  const { variableNames, constraintNames } = indexed;
  const pinned = (k: number): Sides => {
    const { lower, upper } = sidesOf(indexed, k);
    if (standings[k].price.num === 0n) return { lower, upper };
    return standings[k].price.num > 0n ? { lower, upper: lower } : { lower: upper, upper };
  };
  return {
    variables: variableNames.map((name, j) => ({ name, ...pinned(j) })),
    constraints: constraintNames.map((name, i) => {
      const k = variableNames.length + i;
      return { name, terms: termsOf(indexed, k), ...pinned(k) };
    }),
  };
}

/** A point of the face other than the result's, unless the result's is the best for the face's objective. */
function moveFrom(result: OptimalResult, face: Problem, run: Run): ByName<Rational> | undefined {
  const found = solveWithin(run, face, result.basis);
  if (found.status === "infeasible") throw new LimitReached("numerical", "The optimal face came out empty.");
  const start = Object.entries(result.values);
  if (found.status === "optimal") {
    const hasMoved = start.some(
      ([name, value]) => quotients.compare(toQuotient(value), toQuotient(found.values[name])) !== 0,
    );
    return hasMoved ? found.values : undefined;
  }
  return Object.fromEntries(
    start.map(([name, value]) => {
      run.check();
      const { num, den } = quotients.add(toQuotient(value), toQuotient(found.certificate.ray[name]));
      return [name, rational(num, den)];
    }),
  );
}
