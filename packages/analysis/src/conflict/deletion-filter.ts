// The deletion filter (Chinneck and Dravnieks, 1991). The suspects are the constraints that a Farkas certificate
// uses. Each is left out in turn. If the rest can hold, it is needed, and stays needed in every smaller
// conflict. If they cannot, their own certificate names the new suspects, often far fewer.
//
// Every trial is a warm-started solve in floating point whose outcome is then proved exactly, so the suspects
// are a proved conflict at all times.
import type { Basis, ByName, Constraint, Problem, Rational, Variable } from "@pivotkit/core";
import { type IndexedProblem, type Run, toQuotient } from "@pivotkit/core/engine";
import { solveWithin } from "../auxiliary.ts";
import { sidesOf, type Term, termsOf } from "../lines.ts";

interface Suspect extends Constraint {
  readonly name: string;
  readonly terms: Term[];
}

export class DeletionFilter {
  /** The certificate of the smallest conflict so far. */
  farkas: ByName<Rational>;
  private basis: Basis | undefined;
  private suspects: Suspect[];
  private readonly variables: Variable[];

  constructor(indexed: IndexedProblem, farkas: ByName<Rational>, basis: Basis | undefined) {
    const { variableNames, constraintNames } = indexed;
    this.farkas = farkas;
    this.basis = basis;
    this.variables = variableNames.map((name, j) => ({ name, ...sidesOf(indexed, j) }));
    this.suspects = constraintNames.flatMap((name, i) => {
      const k = variableNames.length + i;
      return this.uses(name) ? [{ name, terms: termsOf(indexed, k), ...sidesOf(indexed, k) }] : [];
    });
  }

  /**
   * Filters until every suspect is proved to be needed.
   * @throws LimitReached, after which `farkas` still proves a conflict.
   */
  finish(run: Run): true {
    // Later constraints are tried first, so that the earlier of two that say the same is the one kept.
    for (const candidate of this.suspects.toReversed()) {
      if (!this.uses(candidate.name)) continue;
      const rest = this.suspects.filter((suspect) => suspect !== candidate);
      const trial = solveWithin(run, this.problemOf(rest), this.basis);
      if (trial.status !== "unbounded") this.basis = trial.basis;
      if (trial.status !== "infeasible" || !trial.certificate.farkas) continue;
      this.farkas = trial.certificate.farkas;
      this.suspects = rest.filter(({ name }) => this.uses(name));
    }
    return true;
  }

  private uses(name: string): boolean {
    return Object.hasOwn(this.farkas, name) && toQuotient(this.farkas[name]).num !== 0n;
  }

  /** The constraints with the bounds of their variables. Other variables cannot matter: no bounds cross. */
  private problemOf(constraints: Suspect[]): Problem {
    const mentioned = new Set(constraints.flatMap(({ terms }) => terms.map(([name]) => name)));
    return { constraints, variables: this.variables.filter(({ name }) => mentioned.has(name)) };
  }
}
