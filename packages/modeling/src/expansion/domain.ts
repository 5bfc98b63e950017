// The subscripts that a declaration allows.
import { counted } from "@pivotkit/core/internal";
import { quote } from "../reading/source.ts";
import type { Expression, Indexing, Node } from "../syntax/tree.ts";
import { factorsOf, mentions } from "../syntax/walk.ts";
import { type Atom, elementName } from "./atoms.ts";
import type { Declared, Evaluator } from "./evaluator.ts";
import { Fault } from "./scope.ts";
import { ProductSet, type TupleSet } from "./tuple-sets.ts";

export type Reference = Node<"name"> | Node<"element">;

export class Domain {
  private readonly evaluator: Evaluator;
  private readonly declaration: Declared["declaration"];
  private members: TupleSet | undefined;
  /** One for each binding, if the members are all their combinations. */
  private parts: TupleSet[] | undefined;
  private names: string[] = [];

  constructor(declaration: Declared["declaration"], evaluator: Evaluator) {
    this.declaration = declaration;
    this.evaluator = evaluator;
  }

  get set(): TupleSet {
    return this.members ?? this.define();
  }

  /** The set of the binding that starts at a subscript, if the members are all combinations. */
  factorAt(subscript: number): TupleSet | undefined {
    let start = 0;
    return this.set && this.parts?.find(({ dimension }) => (start += dimension) - dimension === subscript);
  }

  /** The position of the element that a reference names. */
  positionOf(node: Reference): number {
    const { evaluator, set } = this;
    const subscripts = node.kind === "element" ? node.subscripts : [];
    const key = new Array<Atom>(subscripts.length);
    for (let d = 0; d < key.length; d++) key[d] = evaluator.atom(subscripts[d]);
    const position = key.length === set.dimension ? set.find(key, 0) : -1;
    if (position < 0) throw this.noElement(node, subscripts, key);
    return position;
  }

  /** Which set leaves out a key that is not a member, and from which subscript on. */
  exclusionOf(key: readonly Atom[]): { set: string; subscript: number } {
    const { text } = this.evaluator.source;
    const indexing = this.declaration.domain as Indexing;
    let subscript = 0;
    for (const [k, part] of (this.parts ?? []).entries()) {
      const { from, to } = indexing.bindings[k].set;
      if (part.find(key, subscript) < 0) return { set: text.slice(from, to), subscript };
      subscript += part.dimension;
    }
    return { set: text.slice(indexing.from, indexing.to).replace(/\s+/g, " "), subscript: 0 };
  }

  /** Puts the indices of the declaration in force, with the values of one element. */
  enter(position: number): void {
    const { set } = this;
    for (let d = 0; d < set.dimension; d++) this.evaluator.scope.push(this.names[d], set.at(position, d));
  }

  private noElement(node: Reference, subscripts: readonly Expression[], key: readonly Atom[]): Fault {
    const { dimension } = this.set;
    if (key.length !== dimension) {
      const message = `${quote(node.name)} takes ${dimension === 0 ? "no subscript" : counted(dimension, "subscript")}, not ${key.length}.`;
      const hint = key.length === 0 ? `Write ${node.name}[i], with for i in … after it.` : undefined;
      return new Fault(node, message, hint);
    }
    const letter = key
      .map(String)
      .find((member, d) => this.evaluator.isBareWord(subscripts[d]) && member.length === 1);
    const hint = letter && `If ${letter} is an index, end the statement with: for ${letter} in …`;
    return new Fault(node, `${elementName(node.name, key)} is outside ${this.exclusionOf(key).set}.`, hint);
  }

  private define(): TupleSet {
    const { label } = this.declaration;
    this.evaluator.scope.define({
      name: () => `The domain of ${label.name}`,
      subject: label.name,
      span: label,
      compute: () => void (this.members = this.compute()),
    });
    return this.members as TupleSet;
  }

  private compute(): TupleSet {
    const { loops, sets } = this.evaluator;
    const { domain: indexing } = this.declaration;
    if (!indexing) return new ProductSet([]);
    const names = (this.names = loops.namesOf(indexing));
    const isDependent = indexing.bindings.some(({ set }) => mentions(set, (name) => names.includes(name)));
    if (isDependent || !loops.isProduct(indexing))
      return sets.valueOf({
        kind: "iterated",
        operator: "setof",
        indexing,
        body: undefined,
        from: indexing.from,
        to: indexing.to,
      });
    this.parts = indexing.bindings.map(({ set }) => sets.valueOf(set));
    return sets.product(this.parts, indexing);
  }
}

/** A heading for each subscript: the name of its set where no other has the same, or else of its index. */
export function headingsOf(indexing: Indexing, evaluator: Evaluator): string[] {
  const nameOf = (node: Expression): string => (node.kind === "name" ? node.name : "");
  const indices = evaluator.loops.namesOf(indexing);
  const sets = indexing.bindings.flatMap(({ set }) =>
    factorsOf(set).flatMap((factor) => {
      const dimension = evaluator.sets.dimensionOf(factor);
      if (dimension === 1) return [nameOf(factor)];
      const declaration = evaluator.symbols.get(nameOf(factor))?.declaration;
      const within = declaration?.kind === "set" ? declaration.supersets.slice(0, 1).flatMap(factorsOf) : [];
      return Array.from({ length: dimension }, (_, d) =>
        nameOf(within.length === dimension ? within[d] : factor),
      );
    }),
  );
  return indices.map((index, d) => {
    const set = sets.length === indices.length ? sets[d] : "";
    if (set && sets.indexOf(set) === sets.lastIndexOf(set)) return set;
    return index || `${set || "index"} ${d + 1}`;
  });
}
