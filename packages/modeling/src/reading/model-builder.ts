// Collects the variables, objective and constraints of the three formats that are written row by row.
import type { SourceRange } from "@pivotkit/core";
import { constraintNames, NameTable } from "@pivotkit/core/engine";
import { compare, isInfinite } from "../exact-number.ts";
import {
  newVariable,
  type ParsedConstraint,
  type ParsedObjective,
  type ParsedProblem,
  type ParsedVariable,
} from "../parsed-problem.ts";
import { Namespace } from "../writing/names.ts";
import { type Comparison, finiteLimit, type Limits } from "./comparison.ts";
import { Mistake, quote, type Source, type Span } from "./source.ts";
import type { Column, Sum } from "./sum.ts";

/** A name where the text gives it. */
export interface Label extends Span {
  name: string;
}

export class ModelBuilder {
  readonly columns: Column[] = [];
  /** The columns that are looked up by name. */
  readonly named: Column[] = [];
  /** Until `finish`, one without a label has an empty name. */
  readonly constraints: ParsedConstraint[] = [];
  readonly labelled: Map<string, ParsedConstraint> = new Map();
  objective: ParsedObjective | undefined;
  private readonly names = new NameTable();
  private readonly labelOffsets = new Map<string, number>();
  private latest: { span: Span; range: SourceRange } | undefined;
  private readonly source: Source;
  private readonly onRepeat: "refuse" | "rename";
  private readonly repeats: { label: Label; constraint: ParsedConstraint }[] = [];

  /** @param onRepeat What to do with a label that an earlier constraint has. */
  constructor(source: Source, onRepeat: "refuse" | "rename" = "refuse") {
    this.source = source;
    this.onRepeat = onRepeat;
  }

  /** The variable of this name, which is new if the text has not named it before `from`. */
  column(name: string, from: number): Column {
    return (this.named[this.names.set(name)] ??= this.addColumn(name, from));
  }

  /** A new variable that is never looked up by its name, as the elements of a family are not. */
  addColumn(name: string, from: number): Column {
    const column: Column = {
      variable: newVariable(name),
      from,
      cost: undefined,
      uses: 0,
      lastTerms: undefined,
      lastTerm: undefined,
    };
    this.columns.push(column);
    return column;
  }

  /** The variable of this name, if the text has named it. */
  find(name: string): ParsedVariable | undefined {
    const position = this.names.get(name);
    return position === undefined ? undefined : this.named[position].variable;
  }

  setObjective(sense: "min" | "max", sum: Sum, name: string | undefined, span: Span): void {
    if (isInfinite(sum.constant)) throw new Mistake(span, "The objective cannot be infinite.");
    this.objective = { sense, terms: sum.terms(), constant: sum.constant, ...(name && { name }) };
    for (const column of sum.columns) column.cost = column.lastTerm?.[1];
  }

  addConstraint(label: Label | undefined, comparison: Comparison, span: Span): void {
    const constraint = this.addRow(label?.name ?? "", comparison, span);
    if (!label) return;
    if (this.onRepeat === "rename" && this.labelled.has(label.name)) this.repeats.push({ label, constraint });
    else if (this.claimLabel(label, span)) this.labelled.set(label.name, constraint);
  }

  /** Adds a constraint, whose name is empty or known to be its own. */
  addRow(name: string, { body, lower, upper }: Comparison, span: Span): ParsedConstraint {
    const constraint: ParsedConstraint = {
      name,
      terms: body.terms(),
      lower: finiteLimit("lower", lower, span),
      upper: finiteLimit("upper", upper, span),
      source: this.rangeOf(span),
    };
    this.constraints.push(constraint);
    for (const column of body.columns) column.uses++;
    return constraint;
  }

  /** Takes a label for the statement at `span`, or records that an earlier statement has it. */
  claimLabel(label: Label, span: Span): boolean {
    const earlier = this.labelOffsets.get(label.name);
    if (earlier === undefined) this.labelOffsets.set(label.name, span.from);
    else {
      const message = `The label ${quote(label.name)} is already used on line ${this.source.lineOf(earlier)}.`;
      this.source.error(label, message, "Give each constraint its own name.");
    }
    return earlier === undefined;
  }

  /** Sets the bounds that `limits` gives, whatever they were. */
  replaceBounds(variable: ParsedVariable, limits: Limits, span: Span): void {
    if (limits.lower !== undefined) {
      variable.lower = finiteLimit("lower", limits.lower, span);
      variable.lowerSource = this.rangeOf(span);
    }
    if (limits.upper !== undefined) {
      variable.upper = finiteLimit("upper", limits.upper, span);
      variable.upperSource = this.rangeOf(span);
    }
  }

  /** Intersects stated bounds. The first stated lower bound replaces the default of 0. */
  tightenBounds(variable: ParsedVariable, { lower, upper }: Limits, span: Span): void {
    if (lower !== undefined && (!variable.lowerSource || compare(lower, variable.lower ?? -Infinity) > 0))
      this.replaceBounds(variable, { lower }, span);
    if (upper !== undefined && compare(upper, variable.upper ?? Infinity) < 0)
      this.replaceBounds(variable, { upper }, span);
  }

  /** @throws ModelError if the source has an error. */
  finish(): ParsedProblem {
    const { objective, constraints } = this;
    this.renameRepeats();
    if (constraints.some(({ name }) => name === "")) this.nameUnlabelled();
    const variables = this.columns.map(({ variable }) => variable);
    return { ...(objective && { objective }), constraints, variables, warnings: this.source.finish() };
  }

  /** The rows and bounds of one family share their range. */
  private rangeOf(span: Span): SourceRange {
    if (this.latest?.span !== span) this.latest = { span, range: this.source.range(span) };
    return this.latest.range;
  }

  private nameUnlabelled(): void {
    const { constraints } = this;
    // A variable's name is taken too, since a report lists both kinds of name.
    const namesakes = this.named.map(({ variable }) => variable).filter(({ name }) => /^c\d+$/.test(name));
    const names = constraintNames(
      [...constraints, ...namesakes].map(({ name }) => ({ name: name || undefined })),
    );
    constraints.forEach((constraint, i) => (constraint.name = names[i]));
  }

  private renameRepeats(): void {
    if (this.repeats.length === 0) return;
    const names = new Namespace([...this.labelled.keys()]);
    for (const { label, constraint } of this.repeats) {
      constraint.name = names.claim(label.name);
      const message = `The label ${quote(label.name)} is repeated, so this constraint is named ${quote(constraint.name)}.`;
      this.source.warn("label again", label, message);
    }
  }
}
