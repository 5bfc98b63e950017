import { type Numeric, type Terms, toRational } from "@pivotkit/core";

type Term = readonly [name: string, coefficient: Numeric];

/** The terms of an objective or a constraint, which can be changed one at a time. */
export class TermList {
  #terms: Term[];
  /** Made at the first change, since most lists have none. */
  #places: Map<string, number> | undefined;
  #frozen: readonly Term[] | undefined;

  /** Copies terms that are well formed. */
  constructor(terms: Terms) {
    this.#terms = pairsOf(terms).map(([name, coefficient]) => frozenTerm(name, coefficient));
  }

  /** The same array until the next change. */
  get frozen(): readonly Term[] {
    return (this.#frozen ??= Object.freeze(this.#terms.slice()));
  }

  set(name: string, coefficient: Numeric): void {
    const places = (this.#places ??= this.#joinRepeats());
    if (!places.has(name)) places.set(name, places.size);
    this.#terms[places.get(name) as number] = frozenTerm(name, coefficient);
    this.#frozen = undefined;
  }

  /** Returns whether there was such a term. */
  delete(name: string): boolean {
    if (!this.#terms.some((term) => term[0] === name)) return false;
    this.#terms = this.#terms.filter((term) => term[0] !== name);
    this.#places = this.#frozen = undefined;
    return true;
  }

  #joinRepeats(): Map<string, number> {
    const sums = sumsByName(this.#terms);
    if (sums.size < this.#terms.length) this.#terms = [...sums].map(([name, sum]) => frozenTerm(name, sum));
    return new Map(this.#terms.map(([name], place) => [name, place]));
  }
}

/** The coefficient of each name in terms that are well formed. */
export function sumsByName(terms: Terms): Map<string, Numeric> {
  const sums = new Map<string, Numeric>();
  for (const [name, coefficient] of pairsOf(terms)) {
    const earlier = sums.get(name);
    sums.set(name, earlier === undefined ? coefficient : toRational(earlier).add(toRational(coefficient)));
  }
  return sums;
}

/** A number that its owner cannot change: a fraction becomes its text. */
export function keptNumber<Absent extends null | undefined>(value: Numeric | Absent): Numeric | Absent {
  return typeof value === "object" && value !== null ? toRational(value).toString() : value;
}

function frozenTerm(name: string, coefficient: Numeric): Term {
  return Object.freeze([name, keptNumber<never>(coefficient)] as const);
}

/** Inherited keys count, as they do in a solve. */
export function pairsOf(terms: Terms): readonly Term[] {
  if (Array.isArray(terms)) return terms;
  if (terms instanceof Map) return [...terms];
  const pairs: Term[] = [];
  for (const name in terms) pairs.push([name, (terms as Record<string, Numeric>)[name]]);
  return pairs;
}
