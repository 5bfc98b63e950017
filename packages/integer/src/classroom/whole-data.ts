// Gomory's cuts reason about columns that are whole. So an integer variable needs whole bounds, since its column counts
// from one of them, and in a pure model each inequality needs whole numbers, so that its slack is whole too.
import { type Rational, type Subproblem, toRational } from "@pivotkit/core";
import { exactAt, type ExactList, gcd, type IndexedProblem } from "@pivotkit/core/engine";
import { setExact } from "@pivotkit/core/internal";

type Notes = Pick<Subproblem, "scaled" | "rounded">;

export function isPure({ integers, variableNames }: IndexedProblem): boolean {
  return integers.length === variableNames.length;
}

/** A model with the same integer points, and what was changed. */
export function withWholeData(given: IndexedProblem): { model: IndexedProblem; notes: Notes } {
  const model = { ...given };
  const notes: Notes = {};
  for (const key of ["lower", "upper", "rowLower", "rowUpper", "entries"] as const) {
    model[key] = { doubles: given[key].doubles.slice(), rationals: new Map(given[key].rationals) };
  }
  const { lower, upper, rowLower, rowUpper, rowStart, entries } = model;
  for (const j of model.integers) {
    const [low, high] = [finiteAt(lower, j), finiteAt(upper, j)];
    if (low) setExact(lower, j, toRational(low.ceil()));
    if (high) setExact(upper, j, toRational(high.floor()));
    if ([low, high].some((bound) => bound && bound.d !== 1n))
      (notes.rounded ??= []).push(model.variableNames[j]);
  }
  if (!isPure(model)) return { model, notes };
  model.constraintNames.forEach((name, i) => {
    const high = finiteAt(rowUpper, i);
    if (high && finiteAt(rowLower, i)?.equals(high)) return;
    const places = [rowLower, rowUpper].filter((list) => finiteAt(list, i)).map((list) => ({ list, at: i }));
    for (let at = rowStart[i]; at < rowStart[i + 1]; at++) places.push({ list: entries, at });
    const factor = commonDenominator(places.map(({ list, at }) => exactAt(list, at)));
    if (factor === 1n) return;
    for (const { list, at } of places) setExact(list, at, toRational(exactAt(list, at).mul(factor)));
    (notes.scaled ??= []).push([name, String(factor)]);
  });
  return { model, notes };
}

export function commonDenominator(numbers: readonly Rational[]): bigint {
  return numbers.reduce((common, { d }) => common * (d / gcd(common, d)), 1n);
}

function finiteAt(list: ExactList, index: number): Rational | undefined {
  return Number.isFinite(list.doubles[index]) ? exactAt(list, index) : undefined;
}
