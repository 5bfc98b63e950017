// The members of a set that has no source of its own: the keys of the data over it, in order of appearance.
import { headerMatcher } from "../data/header-case.ts";
import type { Supply } from "../data/supply.ts";
import type { Expression } from "../syntax/tree.ts";
import { factorsOf } from "../syntax/walk.ts";
import type { Atom } from "./atoms.ts";
import type { DeclaredSet } from "./declared-set.ts";
import type { Declared, Evaluator } from "./evaluator.ts";
import { ListSet, tupleAt } from "./tuple-sets.ts";

export function impliedMembers(target: DeclaredSet, evaluator: Evaluator): ListSet {
  if (target.dimension > 1 || evaluator.supplied.every(({ headerPart }) => headerPart === undefined))
    return collect(target, evaluator, (header) => header);
  // A header that differs only in case from a key elsewhere is no member of its own.
  const elsewhere = collect(target, evaluator, () => undefined);
  return collect(target, evaluator, headerMatcher(elsewhere));
}

/** @param memberFor The member that the header of a matrix gives, if any. */
function collect(
  target: DeclaredSet,
  evaluator: Evaluator,
  memberFor: (header: Atom) => Atom | undefined,
): ListSet {
  const members = new ListSet(target.dimension);
  const take = (
    key: readonly (Atom | undefined)[],
    offsets: readonly number[],
    headerPart?: number,
  ): void => {
    for (const offset of offsets) {
      const tuple = key.slice(offset, offset + members.dimension);
      if (offset === headerPart) tuple[0] = memberFor(tuple[0] as Atom);
      if (tuple.length === members.dimension && !tuple.includes(undefined)) members.add(tuple as Atom[]);
    }
  };
  const offsetsBySupply = new Map<Supply, number[]>();
  for (const symbol of evaluator.symbols.values()) {
    const offsets = symbol === target ? [] : offsetsOf(target, keySetsOf(symbol), evaluator, new Set());
    if (offsets.length === 0 || !("supplies" in symbol)) continue;
    for (const supply of symbol.supplies.list) offsetsBySupply.set(supply, offsets);
    const { value } = symbol.declaration;
    if (!("listed" in symbol) || symbol.supplies.list.length > 0 || value?.kind !== "listing") continue;
    const subset = symbol.listed(value);
    for (let position = 0; position < subset.size; position++) take(tupleAt(subset, position), offsets);
  }
  for (const supply of evaluator.supplied) {
    const offsets = offsetsBySupply.get(supply);
    if (offsets) supply.forEach((key) => take(key, offsets, supply.headerPart));
  }
  return members;
}

/** The sets that the keys of a parameter, or the members of a set, are drawn from. */
function keySetsOf({ declaration }: Declared): Expression[] {
  if (declaration.kind === "set") return declaration.supersets.slice(0, 1);
  return declaration.domain?.bindings.map(({ set }) => set) ?? [];
}

/** Where in a key a member of the target stands. A member of a subset is one too. */
function offsetsOf(
  target: DeclaredSet,
  sets: readonly Expression[],
  evaluator: Evaluator,
  seen: ReadonlySet<Declared>,
): number[] {
  let end = 0;
  return sets.flatMap(factorsOf).flatMap((factor) => {
    const start = end;
    end += evaluator.sets.dimensionOf(factor);
    const symbol = factor.kind === "name" ? evaluator.symbols.get(factor.name) : undefined;
    if (symbol === target) return [start];
    if (!symbol || seen.has(symbol)) return [];
    return offsetsOf(target, keySetsOf(symbol), evaluator, new Set([...seen, symbol])).map(
      (offset) => start + offset,
    );
  });
}
