// Gives variables the kinds and bounds that declarations state.
import { Binaries } from "../reading/binaries.ts";
import { limitsOf } from "../reading/comparison.ts";
import { quote, type Span } from "../reading/source.ts";
import { type Column, Sum } from "../reading/sum.ts";
import type { Expression, TypeStatement, VariableDeclaration, VariableType } from "../syntax/tree.ts";
import type { ParsedVariable } from "../parsed-problem.ts";
import type { Reference } from "./domain.ts";
import type { Evaluator } from "./evaluator.ts";
import { Fault } from "./scope.ts";
import { VariableFamily } from "./variable-family.ts";

export class Variables {
  /** Those without subscripts that are declared free. */
  readonly free: Set<ParsedVariable> = new Set();
  private readonly evaluator: Evaluator;
  private readonly binaries = new Binaries();

  constructor(evaluator: Evaluator) {
    this.evaluator = evaluator;
  }

  declare(declaration: VariableDeclaration): void {
    const { symbols, scope, isAlgebra } = this.evaluator;
    const family = symbols.get(declaration.label.name);
    if (!(family instanceof VariableFamily) || family.declaration !== declaration)
      return this.amend(declaration);
    const { columns, domain } = family;
    this.evaluator.budget.step(columns.length, declaration);
    const mayUseIndices = declaration.bounds.some(({ value }) => value.kind !== "number");
    for (let position = 0; position < columns.length; position++) {
      const column = columns[position];
      if (!isAlgebra) column.variable.lower = null;
      if (mayUseIndices) domain.enter(position);
      this.apply(declaration, column);
      scope.size = 0;
    }
  }

  setTypes(statement: TypeStatement): void {
    for (const reference of statement.variables) {
      for (const { variable } of this.columnsOf(reference)) {
        this.setType(variable, statement.type, statement);
        if (statement.type === "free" && !this.evaluator.symbols.has(reference.name)) this.free.add(variable);
      }
    }
  }

  /** Call it once all bounds are read. */
  settle(): void {
    this.binaries.settle(this.evaluator.model, this.evaluator.source);
  }

  /** `int x[big]` or `int x[Leeds]`, after `var x[towns]`. */
  private amend(declaration: VariableDeclaration): void {
    const { loops, scope, symbols } = this.evaluator;
    const { label, domain } = declaration;
    const applyTo = (subscripts: Expression[] | undefined): void => {
      const reference: Reference = subscripts
        ? { kind: "element", ...label, subscripts }
        : { kind: "name", ...label };
      for (const column of this.columnsOf(reference)) this.apply(declaration, column);
    };
    const isSet = (node: Expression): boolean =>
      node.kind === "range" ||
      node.kind === "listing" ||
      (node.kind === "name" && symbols.get(node.name)?.declaration.kind === "set");
    if (!domain?.bindings.some(({ pattern, set }) => pattern ?? isSet(set)))
      return applyTo(domain?.bindings.map(({ set }) => set));
    const { from, to } = label;
    loops.forEach(domain, () =>
      applyTo(
        scope
          .since(0)
          .map((atom) =>
            typeof atom === "object"
              ? { kind: "text", text: atom.text, from, to }
              : { kind: "number", value: atom, from, to },
          ),
      ),
    );
  }

  /** A family's bare name stands for all of it. */
  private columnsOf(reference: Reference): Column[] {
    const symbol = this.evaluator.symbols.get(reference.name);
    if (symbol instanceof VariableFamily && reference.kind === "name") return symbol.columns;
    if (symbol && !(symbol instanceof VariableFamily))
      throw new Fault(reference, `${quote(reference.name)} is a ${symbol.declaration.kind}, not a variable.`);
    return (this.evaluator.quantity(reference) as Sum).columns;
  }

  private apply(declaration: VariableDeclaration, { variable }: Column): void {
    const { evaluator } = this;
    this.setType(variable, declaration.type, declaration);
    for (const { relation, value } of declaration.bounds)
      evaluator.model.tightenBounds(variable, limitsOf(relation, evaluator.number(value)), declaration);
  }

  private setType(variable: ParsedVariable, type: VariableType, span: Span): void {
    if (type === "free") this.evaluator.model.tightenBounds(variable, { lower: -Infinity }, span);
    else if (type === "integer") variable.integer = true;
    else if (type === "binary") this.binaries.declare(variable, span);
  }
}
