// Figures beside their targets. A model that pivotkit does not get right misses every target that it is part of.
import { geometricMean } from "@pivotkit/core/internal";
import type { Row } from "../running/contest.ts";
import { figure, sum } from "./figures.ts";

export interface Target {
  name: string;
  value: number;
  unit: string;
  /** The value should be at most this; with `atLeast`, at least this. Infinity for a figure with no target. */
  bound: number;
  atLeast?: boolean;
  /** The model or models that the value comes from. */
  basis: string;
  /** The models on which our side had no right answer. */
  failures: string[];
}

/** Our row and a rival's on one model. */
export type Pair = readonly [ours: Row, theirs: Row];

export function isMet({ value, bound, atLeast, failures }: Target): boolean {
  return failures.length === 0 && (atLeast ? value >= bound : value <= bound);
}

export function rowsOf(rows: readonly Row[], solver: string): Row[] {
  return rows.filter((row) => row.solver === solver);
}

/** Leaves out models that the rival got wrong. Where it timed out, its time is the limit, which flatters it. */
export function pairs(rows: readonly Row[], ours: string, theirs: string): Pair[] {
  const rivals = rowsOf(rows, theirs).filter(({ verdict }) => verdict === "right" || verdict === "timeout");
  return rowsOf(rows, ours).flatMap((row) =>
    rivals.filter(({ model }) => model === row.model).map((rival): Pair => [row, rival]),
  );
}

/** Pairs each model named `…-1000000` with the one named `…-100000`. */
export function tenfoldPairs(rows: readonly Row[]): Pair[] {
  const small = rows.filter(({ model }) => model.endsWith("-100000"));
  return small.flatMap((row) =>
    rows.filter(({ model }) => model === `${row.model}0`).map((large): Pair => [large, row]),
  );
}

/** A ratio of our cost to the rival's: the geometric mean over the models, that of the totals, or the worst. */
export function ratioTarget(
  name: string,
  compared: readonly Pair[],
  {
    kind,
    bound,
    cost = (row) => row.ms,
  }: { kind: "mean" | "total" | "worst"; bound: number; cost?: (row: Row) => number },
): Target[] {
  if (compared.length === 0) return [];
  const solved = compared.filter(([ours]) => ours.verdict === "right");
  const ratios = solved.map(([ours, theirs]) => cost(ours) / cost(theirs));
  const total = (side: 0 | 1): number => sum(solved.map((pair) => cost(pair[side])));
  const value = { mean: geometricMean(ratios), total: total(0) / total(1), worst: Math.max(...ratios) }[kind];
  const namesOne = solved.length === 1 || (kind === "worst" && ratios.includes(value));
  const basis = namesOne ? solved[Math.max(0, ratios.indexOf(value))][0].model : `${solved.length} models`;
  return [{ name, value, unit: "×", bound, basis, failures: failuresIn(compared.map(([ours]) => ours)) }];
}

/** The longest time, in seconds. */
export function timeTarget(name: string, rows: readonly Row[], bound: number): Target[] {
  return largestTarget(name, rows, (row) => row.ms / 1000, "s", bound);
}

/** The largest peak memory, in megabytes. */
export function memoryTarget(name: string, rows: readonly Row[], bound: number): Target[] {
  return largestTarget(name, rows, (row) => row.peakMb ?? NaN, "MB", bound);
}

/** How many right answers came with a warning from the solve. */
export function warningTarget(rows: readonly Row[]): Target[] {
  if (rows.length === 0) return [];
  const warned = rows.filter((row) => row.warned && row.verdict === "right").map(({ model }) => model);
  const basis = warned.join(", ") || `${rows.length} models`;
  return [{ name: "right answers warned of", value: warned.length, unit: "", bound: 0, basis, failures: [] }];
}

function largestTarget(
  name: string,
  rows: readonly Row[],
  cost: (row: Row) => number,
  unit: string,
  bound: number,
): Target[] {
  if (rows.length === 0) return [];
  const measured = rows.filter((row) => Number.isFinite(cost(row)));
  const largest = measured.toSorted((a, b) => cost(b) - cost(a)).at(0);
  return [
    {
      name,
      value: largest ? cost(largest) : NaN,
      unit,
      bound,
      basis: largest?.model ?? "",
      failures: failuresIn(rows),
    },
  ];
}

function failuresIn(rows: readonly Row[]): string[] {
  return rows.filter(({ verdict }) => verdict !== "right").map(({ model }) => model);
}

export function targetTable(targets: readonly Target[]): string[][] {
  const lines = targets.map((target) => [
    target.name,
    `${figure(target.value)} ${target.unit}`,
    target.bound === Infinity ? "none" : `${target.atLeast ? "≥" : "≤"} ${target.bound} ${target.unit}`,
    target.basis,
    outcome(target),
  ]);
  return [["", "measured", "target", "on", ""], ...lines];
}

function outcome(target: Target): string {
  if (target.failures.length > 0) return `missed: no right answer for ${target.failures.join(", ")}`;
  if (Number.isNaN(target.value)) return "not measured";
  if (target.bound === Infinity) return "";
  return isMet(target) ? "met" : "missed";
}
