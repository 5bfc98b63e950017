// A parameter. Its data is read when it is first needed, and a formula is worked out only where it is used.
import { headerMatcher } from "../data/header-case.ts";
import { Formula, writtenSupply } from "../data/nested.ts";
import {
  faultAt,
  isBlank,
  type Locate,
  memberOf,
  numberOf,
  type Place,
  Supplies,
  type Supply,
  WRITTEN,
} from "../data/supply.ts";
import { floor } from "../exact-number.ts";
import { MAX_ELEMENTS } from "../reading/limits.ts";
import type { Expression, ParameterDeclaration } from "../syntax/tree.ts";
import { type Atom, elementName, showTuple, Word } from "./atoms.ts";
import { Domain, type Reference } from "./domain.ts";
import type { Evaluator } from "./evaluator.ts";
import { Fault, PlacedFault } from "./scope.ts";
import { tupleAt, type TupleSet } from "./tuple-sets.ts";

/** By position in the domain. `null` is an entry that was given empty. */
type Values = (Atom | null | undefined)[];

export class Parameter {
  readonly name: string;
  readonly declaration: ParameterDeclaration;
  readonly supplies: Supplies = new Supplies();
  private readonly evaluator: Evaluator;
  private readonly domain: Domain;
  private values: Values | undefined;

  constructor(declaration: ParameterDeclaration, evaluator: Evaluator) {
    this.name = declaration.label.name;
    this.declaration = declaration;
    this.evaluator = evaluator;
    this.domain = new Domain(declaration, evaluator);
    const { value } = declaration;
    if (value?.kind !== "array" && value?.kind !== "mapping" && value?.kind !== "listing") return;
    this.supplies.add(writtenSupply(this, value, evaluator), WRITTEN);
    evaluator.supplied.push(...this.supplies.list);
  }

  /** How many subscripts it takes. */
  get width(): number {
    const { domain } = this.declaration;
    return domain ? this.evaluator.scope.apart(this.name, () => this.evaluator.widthOf(domain)) : 0;
  }

  /** For each subscript that starts a set, how many subscripts that set gives. */
  get factorWidths(): number[] {
    return (this.declaration.domain?.bindings ?? []).flatMap(({ set }) => {
      const dimension = this.evaluator.sets.dimensionOf(set);
      return Array.from({ length: dimension }, () => dimension);
    });
  }

  valueAt(node: Reference): Atom {
    const values = this.values ?? this.load();
    const position = this.domain.positionOf(node);
    return values[position] ?? this.derive(values, position, node);
  }

  /** Reads the data, and holds it to the declaration, even if nothing uses it. */
  check(): void {
    if (this.supplies.list.length === 0) return;
    const values = this.values ?? this.load();
    const { type, restrictions } = this.declaration;
    if (restrictions.length === 0 && (type === "number" || type === "symbolic")) return;
    const { scope } = this.evaluator;
    for (const key of Object.keys(values)) {
      const position = Number(key);
      scope.apart(this.name, () => {
        this.domain.enter(position);
        this.restrict(values[position], position);
      });
    }
  }

  private nameAt(position: number): string {
    return elementName(this.name, tupleAt(this.domain.set, position));
  }

  private load(): Values {
    const compute = (): void => {
      const { size } = this.domain.set;
      // An array that is too long to lay out holds only the positions that are set.
      const values: Values =
        size <= MAX_ELEMENTS && this.supplies.list.length > 0 ? new Array<undefined>(size) : [];
      for (const supply of this.supplies.list) this.read(supply, values);
      this.values = values;
    };
    this.evaluator.scope.define({
      name: () => this.name,
      subject: this.name,
      span: this.declaration.label,
      compute,
    });
    return this.values as Values;
  }

  private read(supply: Supply, values: Values): void {
    this.forEachEntry(supply, (position, cell, locate) => {
      if (values[position] !== undefined)
        this.checkRepeat(position, supply, isBlank(cell), values[position], locate);
      if (!isBlank(cell)) values[position] = this.valueOfCell(cell, () => locate(this.domain.set.dimension));
      else values[position] ??= null;
    });
  }

  private forEachEntry(
    supply: Supply,
    visit: (position: number, cell: unknown, locate: Locate) => void,
  ): void {
    const { headerPart = -1 } = supply;
    const across = headerPart < 0 ? undefined : this.domain.factorAt(headerPart);
    const memberFor = across?.dimension === 1 ? headerMatcher(across) : undefined;
    supply.forEach((key, cell, locate) => {
      if (memberFor) key[headerPart] = memberFor(key[headerPart] as Atom);
      visit(this.place(key as Atom[], locate), cell, locate);
    }, this.orderAt);
  }

  private readonly orderAt = (subscript: number): TupleSet => {
    const set = this.domain.factorAt(subscript) ?? (subscript === 0 ? this.domain.set : undefined);
    if (set) return set;
    throw new PlacedFault(
      this.declaration.label,
      `The values of ${this.name} must be given by key, and not in a list.`,
    );
  };

  /** The position of a key. `01` and `1.0` are numbers where the set has them only as numbers. */
  private place(key: readonly Atom[], locate: Locate): number {
    const { set } = this.domain;
    const exact = set.find(key, 0);
    if (exact >= 0) return exact;
    const position = set.find(
      key.map((atom) => (atom instanceof Word ? (atom.number ?? atom) : atom)),
      0,
    );
    if (position >= 0) return position;
    const { set: name, subscript } = this.domain.exclusionOf(key);
    const stranger = key.slice(
      subscript,
      subscript + (this.domain.factorAt(subscript)?.dimension ?? key.length),
    );
    const message = `${showTuple(stranger)} is outside ${name}, so there is no ${elementName(this.name, key)}.`;
    throw faultAt(locate(subscript), this.declaration.label, message);
  }

  /** One source may leave empty what another gives. */
  private checkRepeat(
    position: number,
    supply: Supply,
    isEmpty: boolean,
    held: Atom | null,
    locate: Locate,
  ): void {
    let first: { supply: Supply; place: Place } | undefined;
    for (const earlier of this.supplies.list) {
      this.forEachEntry(earlier, (other, _, where) => {
        if (!first && other === position) first = { supply: earlier, place: where(0) };
      });
    }
    if (first?.supply !== supply && (isEmpty || held === null)) return;
    const also = typeof first?.place === "string" ? `; it is also at ${first.place}` : "";
    throw faultAt(
      locate(0),
      this.declaration.label,
      `${this.nameAt(position)} is given twice${also}.`,
      "Keep one.",
    );
  }

  private valueOfCell(cell: unknown, locate: () => Place): Atom {
    if (cell instanceof Formula) return this.evaluator.number(cell.node);
    const member = this.declaration.type === "symbolic" ? memberOf(cell, this.evaluator.words) : undefined;
    const value = member ?? numberOf(cell);
    if (typeof value !== "object" || value instanceof Word) return value;
    throw faultAt(locate(), this.declaration.label, value.fault, `It is a value of ${this.name}.`);
  }

  private derive(values: Values, position: number, node: Reference): Atom {
    const { evaluator, declaration } = this;
    const { list } = this.supplies;
    const given = list.find(({ fallback }) => fallback !== undefined)?.fallback;
    const formula = (list.length === 0 ? declaration.value : undefined) ?? declaration.fallback;
    if (given !== undefined) return given;
    if (!formula) throw this.missing(position, node);
    // A default that is a plain number is not stored, so that a sparse table stays sparse.
    if (
      formula.kind === "number" &&
      formula === declaration.fallback &&
      declaration.restrictions.length === 0
    )
      return formula.value;
    evaluator.budget.members.spend(1, node);
    const compute = (): void => {
      this.domain.enter(position);
      const value = this.valueOfFormula(formula);
      this.restrict(value, position);
      values[position] = value;
    };
    evaluator.scope.define({
      name: () => this.nameAt(position),
      subject: this.name,
      span: declaration.label,
      compute,
    });
    return values[position] as Atom;
  }

  private valueOfFormula(formula: Expression): Atom {
    return this.declaration.type === "symbolic"
      ? this.evaluator.atom(formula)
      : this.evaluator.number(formula);
  }

  private missing(position: number, node: Reference): Error {
    if (this.supplies.list.length > 0)
      return new Fault(
        node,
        `${this.nameAt(position)} has no value.`,
        `Give it one, or declare ${this.name} with a default.`,
      );
    const message = `The parameter ${this.name} is given no value.`;
    return new PlacedFault(this.declaration.label, message, "Write it in the model, or give it as data.");
  }

  /** Holds a value to MathProg's `integer`, `>= 0` and the like. */
  private restrict(value: Atom | null | undefined, position: number): void {
    if (value === null || value === undefined) return;
    const { evaluator } = this;
    const { type, restrictions, label } = this.declaration;
    const refuse = (rule: string): never => {
      throw new PlacedFault(label, `${this.nameAt(position)} is ${String(value)}, which is not ${rule}.`);
    };
    if (type === "integer" && (value instanceof Word || floor(value) !== value)) refuse("an integer");
    if (type === "binary" && value !== 0 && value !== 1) refuse("0 or 1");
    for (const { test, value: limit } of restrictions) {
      if (test === "in") {
        if (evaluator.sets.valueOf(limit).find([value], 0) < 0) refuse(`in ${evaluator.quoted(limit)}`);
      } else if (!evaluator.conditions.passes(value, test, evaluator.atom(limit), limit))
        refuse(`${test} ${String(evaluator.atom(limit))}`);
    }
  }
}
