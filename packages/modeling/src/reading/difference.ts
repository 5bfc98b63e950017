// Finds where two readings of one text part ways.
import type { SourceRange } from "@pivotkit/core";
import { compare, divide, type ExactNumber, sign } from "../exact-number.ts";
import type { ParsedConstraint, ParsedProblem, ParsedTerm } from "../parsed-problem.ts";
import { quote } from "./source.ts";

/** What differs, as a phrase, and where the first problem states it. */
export interface Difference {
  subject: string;
  range?: SourceRange | undefined;
}

interface Interval {
  lower: ExactNumber;
  upper: ExactNumber;
}

/** The first difference in meaning. A bound and a constraint on one variable mean the same. */
export function firstDifference(a: ParsedProblem, b: ParsedProblem): Difference | undefined {
  const [intervalsA, intervalsB] = [intervals(a), intervals(b)];
  const stranger = b.variables.find(({ name }) => !intervalsA.has(name));
  if (stranger) return { subject: `${quote(stranger.name)}, which is one name there` };
  for (const { name, lowerSource, upperSource } of a.variables) {
    const [first, second] = [intervalsA.get(name), intervalsB.get(name)];
    if (first && second && sameLimits(first, second)) continue;
    return { subject: `the bounds of ${quote(name)}`, range: lowerSource ?? upperSource };
  }
  const [rowsA, rowsB] = [a, b].map(({ constraints }) => constraints.filter((row) => !isBound(row)));
  const row = rowsA.find((first, i) => !rowsB[i] || !sameRow(first, rowsB[i])) ?? rowsB.at(rowsA.length);
  if (row) return { subject: "this constraint", range: row.source };
  const sameObjective =
    sameTerms(a.objective?.terms ?? [], b.objective?.terms ?? []) &&
    compare(a.objective?.constant ?? 0, b.objective?.constant ?? 0) === 0;
  return sameObjective ? undefined : { subject: "the objective" };
}

function isBound({ terms }: ParsedConstraint): boolean {
  return terms.length === 1 && terms[0][1] !== 0;
}

function intervalOf({ lower, upper }: Pick<ParsedConstraint, "lower" | "upper">): Interval {
  return { lower: lower ?? -Infinity, upper: upper ?? Infinity };
}

function intervals({ variables, constraints }: ParsedProblem): Map<string, Interval> {
  const byName = new Map(variables.map((variable) => [variable.name, intervalOf(variable)]));
  for (const row of constraints.filter(isBound)) {
    const [[name, coefficient]] = row.terms;
    const ends = Object.values(intervalOf(row)).map((end) => divide(end, coefficient));
    const [lower, upper] = sign(coefficient) > 0 ? ends : ends.reverse();
    const interval = byName.get(name) as Interval;
    if (compare(lower, interval.lower) > 0) interval.lower = lower;
    if (compare(upper, interval.upper) < 0) interval.upper = upper;
  }
  return byName;
}

function sameLimits(a: Interval, b: Interval): boolean {
  return compare(a.lower, b.lower) === 0 && compare(a.upper, b.upper) === 0;
}

function sameRow(a: ParsedConstraint, b: ParsedConstraint): boolean {
  return sameLimits(intervalOf(a), intervalOf(b)) && sameTerms(a.terms, b.terms);
}

function sameTerms(a: readonly ParsedTerm[], b: readonly ParsedTerm[]): boolean {
  return (
    a.length === b.length && a.every(([name, value], k) => name === b[k][0] && compare(value, b[k][1]) === 0)
  );
}
