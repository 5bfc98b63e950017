// Turns a constraint, or a family of them, into rows and bounds.
import type { Family, Member } from "@pivotkit/core";
import type { Row } from "../linearize/logic.ts";
import { compareSides, type Comparison, finiteLimit } from "../reading/comparison.ts";
import { MAX_ELEMENTS } from "../reading/limits.ts";
import { Mistake, type Span } from "../reading/source.ts";
import { Sum } from "../reading/sum.ts";
import type { ConstraintStatement, Relations } from "../syntax/tree.ts";
import { toSum } from "./arithmetic.ts";
import { elementName, toMember } from "./atoms.ts";
import { headingsOf } from "./domain.ts";
import type { Evaluator } from "./evaluator.ts";

export class Constraints {
  readonly families: Family[] = [];
  private readonly evaluator: Evaluator;

  constructor(evaluator: Evaluator) {
    this.evaluator = evaluator;
  }

  /**
   * @param errorsBefore The number of errors before the statement was parsed. If it has any, nothing is added.
   * @returns The number of terms as they were written, if the statement is one row.
   */
  add(statement: ConstraintStatement, errorsBefore: number): number | undefined {
    const { loops, scope, model, budget, source } = this.evaluator;
    const { label, indexing } = statement;
    if (!indexing) return this.addOne(statement, label?.name, errorsBefore);
    const members: Member[] = [];
    const plain = plainRow(statement);
    if (label) model.claimLabel(label, statement);
    loops.forEach(
      indexing,
      () => {
        const count = model.constraints.length;
        const index = scope.since(0);
        const name = label && elementName(label.name, index);
        if (plain && source.errorCount === errorsBefore) this.addPlain(plain, name, statement);
        else this.addOne(statement, name, errorsBefore);
        if (model.constraints.length === count) return;
        if (!statement.premise) budget.constraints.foresee(scope.repeats, statement);
        if (label) for (const atom of index) members.push(toMember(atom));
      },
      MAX_ELEMENTS,
    );
    if (label && members.length > 0)
      this.families.push({
        name: label.name,
        kind: "constraint",
        subscripts: headingsOf(indexing, this.evaluator),
        members,
      });
    return undefined;
  }

  /** What most large families are made of, without the lists that the other forms need. */
  private addPlain({ sides, relations }: Relations, name: string | undefined, span: Span): void {
    const sums = sides.map((side) => toSum(this.evaluator.quantity(side[0].value)));
    this.evaluator.model.addRow(name ?? "", this.paidFor(compareSides(sums, relations, span), span), span);
  }

  private addOne(
    statement: ConstraintStatement,
    name: string | undefined,
    errorsBefore: number,
  ): number | undefined {
    const { model, piecewise, source, scope } = this.evaluator;
    const { label, indexing, premise, alternatives } = statement;
    const { repeats } = scope;
    if (premise) scope.repeats = 1;
    const condition = premise ? piecewise.premise(premise) : true;
    if (condition === false) return undefined;
    const values = alternatives.map(({ sides }) =>
      sides.map((side) => side.map(({ value }) => toSum(this.evaluator.quantity(value)))),
    );
    scope.repeats = repeats;
    if (source.errorCount > errorsBefore) {
      if (label && !indexing) model.claimLabel(label, statement);
      return undefined;
    }
    const isPlain = condition === true && alternatives.length === 1;
    if (isPlain && this.addBounds(alternatives[0], values[0], statement)) return undefined;
    const comparisons = alternatives.map((relations, k) => this.compared(relations, values[k], statement));
    const isChoice = comparisons.length > 1;
    const row = model.addRow(name ?? "", isChoice ? { body: new Sum() } : comparisons[0], statement);
    if (label && !indexing) model.claimLabel(label, statement);
    if (isPlain) return comparisons[0].body.columns.length;
    const place = piecewise.placeOf(statement);
    if (condition === true)
      piecewise.logic.either(
        row,
        comparisons.map((each) => rowOf(each, statement)),
        place,
      );
    else if (!isChoice) piecewise.logic.onlyIf(row, condition.binary, condition.value, place);
    else throw new Mistake(statement, "One constraint follows then, and not a choice of them.");
    return undefined;
  }

  /** An unlabelled relation between constants and bare variables states bounds. Says whether this is one. */
  private addBounds(
    { sides, relations }: Relations,
    values: Sum[][],
    statement: ConstraintStatement,
  ): boolean {
    if (!this.evaluator.isAlgebra || relations.length === 0) return false;
    if (statement.label && values.every((side) => side.length === 1)) return false;
    const withVariables = values.filter((side) => side.length > 1 || !side[0].isConstant);
    const [list] = withVariables;
    if (withVariables.length !== 1 || (statement.label && list.length === 1)) return false;
    const operands = sides[values.indexOf(list)];
    if (!list.every((sum, k) => operands[k].isBare && !sum.isConstant)) return false;
    for (const sum of list) {
      const sums = values.map((side) => (side === list ? sum : new Sum(side[0].constant)));
      this.evaluator.model.tightenBounds(
        sum.columns[0].variable,
        compareSides(sums, relations, statement),
        statement,
      );
    }
    return true;
  }

  private compared({ relations }: Relations, values: Sum[][], statement: ConstraintStatement): Comparison {
    if (relations.length === 0) {
      const hint = "Add <=, >= or = and a right-hand side, or put max or min before an objective.";
      throw new Mistake(statement, "This statement has no relation.", hint);
    }
    if (values.some((side) => side.length > 1)) {
      const hint = "Write x, y >= 0 for bounds, and each constraint as a statement of its own.";
      throw new Mistake(
        statement,
        "A list with commas holds only variables, and is compared with a number.",
        hint,
      );
    }
    const sums = values.map(([sum]) => sum);
    return this.paidFor(compareSides(sums, relations, statement), statement);
  }

  private paidFor(comparison: Comparison, span: Span): Comparison {
    const { budget } = this.evaluator;
    budget.constraints.spend(1, span);
    budget.terms.spend(comparison.body.columns.length, span);
    return comparison;
  }
}

/** The relations of a statement that is one row whatever its indices are: no choice, list or bound. */
function plainRow({ label, premise, alternatives }: ConstraintStatement): Relations | undefined {
  const [{ sides, relations }] = alternatives;
  const isRow = sides.every((side) => side.length === 1 && (label !== undefined || !side[0].isBare));
  return isRow && !premise && alternatives.length === 1 && relations.length > 0 ? alternatives[0] : undefined;
}

function rowOf({ body, lower, upper }: Comparison, span: Span): Row {
  for (const column of body.columns) column.uses++;
  return {
    terms: body.terms(),
    lower: finiteLimit("lower", lower, span),
    upper: finiteLimit("upper", upper, span),
  };
}
