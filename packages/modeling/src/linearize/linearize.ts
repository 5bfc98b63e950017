// Turns a model's logic into rows and binaries. A row `a·x ≤ u` that holds under a condition becomes
// `a·x ≤ u + M · release`, where M is the most by which any point of the model can break it. So no point is lost,
// and no M is guessed.
import { type Diagnostic, ModelError } from "@pivotkit/core";
import { add, type ExactNumber, isInfinite, multiply, sign, subtract } from "../exact-number.ts";
import type { ParsedProblem, ParsedTerm } from "../parsed-problem.ts";
import { MAX_WARNINGS } from "../reading/limits.ts";
import { quote } from "../reading/source.ts";
import { greater, inequalities } from "./box.ts";
import {
  formulateIndicators,
  formulateOrderedSet,
  formulateSemiContinuous,
  isBinary,
} from "./declarations.ts";
import { formulateExtrema } from "./extrema.ts";
import { type Conditional, Formulation } from "./formulation.ts";
import { ImpliedBounds } from "./implied-bounds.ts";
import { type Extremum, type Logic, negated, type Place, type Row } from "./logic.ts";

/**
 * Adds the helper variables and rows that say what `logic` does, in place.
 * @throws ModelError if a condition is not on a binary, or a variable lacks the bound that an M needs.
 */
export function linearize(problem: ParsedProblem, logic: Logic): void {
  if (logic.isEmpty) return;
  const formulation = new Formulation(problem);
  for (const { binary, place } of logic.indicators) {
    if (isBinary(formulation.variable(binary))) continue;
    const fault = `${quote(binary)} is in a condition but is not binary`;
    throw new ModelError([errorAt(place, fault, "Declare it as a binary variable.")]);
  }
  formulateIndicators(formulation, logic.indicators);
  for (const { constraint, alternatives, place } of logic.disjunctions) {
    Object.assign(constraint, formulation.choose(alternatives, place));
    formulation.facts.push(alternatives.map(inequalities));
  }
  for (const [name, place] of logic.semiContinuous) formulateSemiContinuous(formulation, name, place);
  for (const set of logic.orderedSets) formulateOrderedSet(formulation, set);
  formulateExtrema(formulation, logic.extrema);
  if (formulation.conditionals.length > 0) new BigM(formulation, logic.extrema).writeRows();
}

function errorAt({ range, context }: Place, fault: string, hint: string): Diagnostic {
  return {
    severity: "error",
    message: `${fault}${context ? `, ${context}` : ""}.`,
    hint,
    ...(range && { range }),
  };
}

type ReleasedRow = Row & { bigM: true };

class BigM {
  private readonly formulation: Formulation;
  private readonly extrema: Map<string, Extremum>;
  private readonly bounds: ImpliedBounds;
  /** By what is missing, so that each is said once. */
  private readonly errors = new Map<string, Diagnostic>();

  constructor(formulation: Formulation, extrema: readonly Extremum[]) {
    const { variables, constraints } = formulation.problem;
    this.formulation = formulation;
    this.extrema = new Map(extrema.map((extremum) => [extremum.name, extremum]));
    const rows = constraints.map((row) => [inequalities(row)]);
    this.bounds = new ImpliedBounds(variables, [...rows, ...formulation.facts]);
  }

  writeRows(): void {
    for (const extremum of this.extrema.values()) this.boundByOperands(extremum);
    for (const conditional of this.formulation.conditionals) {
      const rows = (["upper", "lower"] as const).flatMap((side) => this.released(conditional, side) ?? []);
      if (this.errors.size >= MAX_WARNINGS) break;
      if (conditional.constraint) Object.assign(conditional.constraint, rows.shift());
      for (const row of rows) this.formulation.addRow("if", row, conditional.place);
    }
    if (this.errors.size > 0) throw new ModelError([...this.errors.values()]);
  }

  /** An operand may have a limit where its variables have none. */
  private boundByOperands({ name, sense, operands }: Extremum): void {
    const direction = sense === "max" ? 1 : -1;
    const limits = operands.map(({ terms, constant }) =>
      add(this.bounds.greatest(direction > 0 ? terms : negated(terms)), multiply(constant, direction)),
    );
    this.bounds.learn({ name, direction, limit: limits.reduce(greater) });
  }

  /** One side of a conditional row, with the term that releases it. */
  private released({ row, release, place }: Conditional, side: "lower" | "upper"): ReleasedRow | undefined {
    const limit = row[side];
    if (limit === null) return undefined;
    const direction = side === "upper" ? 1 : -1;
    const outwards = direction > 0 ? row.terms : negated(row.terms);
    const excess = subtract(this.bounds.greatest(outwards), multiply(limit, direction));
    if (isInfinite(excess)) return void this.blame(outwards, place);
    const shift = multiply(greater(excess, 0), direction);
    const terms = new Map<string, ExactNumber>(row.terms);
    if (shift !== 0) {
      for (const [name, coefficient] of release.terms)
        terms.set(name, subtract(terms.get(name) ?? 0, multiply(shift, coefficient)));
    }
    const moved = add(limit, multiply(shift, release.constant));
    return { terms: [...terms], lower: null, upper: null, [side]: moved, bigM: true };
  }

  /** Names a variable of the user's that lets the sum grow without end. */
  private blame(terms: readonly ParsedTerm[], place: Place): void {
    const isUnlimited = (term: ParsedTerm): boolean => isInfinite(this.bounds.box.greatest([term]));
    let [name, coefficient] = terms.find(isUnlimited) as ParsedTerm;
    for (let extremum; (extremum = this.extrema.get(name));) {
      const inner = extremum.operands.flatMap((operand) => operand.terms);
      const culprit = (sign(coefficient) > 0 ? inner : negated(inner)).find(isUnlimited);
      if (!culprit) break;
      [name, coefficient] = culprit;
    }
    const missing = `${quote(name)} needs ${sign(coefficient) > 0 ? "an upper" : "a lower"} bound`;
    const hint =
      "This becomes linear only within finite bounds. None is stated, and none was found from the constraints.";
    if (!this.errors.has(missing)) this.errors.set(missing, errorAt(place, missing, hint));
  }
}
