// From the answer to the standard form back to the model's own variables and constraints.
import { type Rational, rational, toRational } from "@pivotkit/core";
import { type Answer, exactAt, type IndexedProblem } from "@pivotkit/core/engine";
import { AT_LOWER, AT_UPPER, AT_ZERO, BASIC } from "@pivotkit/core/internal";
import type { Layout } from "./layout.ts";
import { signed } from "./standard-form.ts";

type Numbers = ArrayLike<Rational>;

export function answerInModel(
  model: IndexedProblem,
  layout: Layout,
  answer: Answer<Rational>,
): Answer<Rational> {
  if (answer.status === "unbounded") {
    return {
      status: "unbounded",
      point: pointInModel(layout, answer.point),
      ray: directionInModel(layout, answer.ray),
    };
  }
  if ("farkas" in answer) return { status: "infeasible", farkas: byConstraint(model, layout, answer.farkas) };
  if (answer.status !== "optimal") return answer;
  const sense = model.sense === "max" ? -1 : 1;
  const duals = byConstraint(model, layout, answer.duals).map((dual) => signed(sense, dual));
  const basis = basisInModel(model, layout, answer.basis);
  return {
    status: "optimal",
    objective: signed(sense, answer.objective),
    values: pointInModel(layout, answer.values),
    duals,
    reducedCosts: reducedCosts(model, duals, basis),
    basis,
  };
}

export function pointInModel(layout: Layout, point: Numbers): Rational[] {
  return directionInModel(layout, point).map((change, j) => add(layout.variables[j].offset, change));
}

function directionInModel({ variables }: Layout, direction: Numbers): Rational[] {
  const at = (column: number | undefined): Rational =>
    column === undefined ? rational(0n) : direction[column];
  return variables.map(({ plus, minus }) => add(at(plus), signed(-1, at(minus))));
}

/** The multiplier of each constraint from those of its rows. Those of bounds are implied by the rest. */
function byConstraint(
  { constraintNames }: IndexedProblem,
  { rows }: Layout,
  multipliers: Numbers,
): Rational[] {
  const sums = constraintNames.map(() => rational(0n));
  rows.forEach((row, i) => {
    if (row.of === "constraint") sums[row.index] = add(sums[row.index], signed(row.sign, multipliers[i]));
  });
  return sums;
}

/** `c - yᵀA`, which is zero for a basic variable. */
function reducedCosts(model: IndexedProblem, duals: Rational[], basis: number[]): Rational[] {
  const costs = model.variableNames.map((_, j) =>
    basis[j] === BASIC ? rational(0n) : exactAt(model.cost, j),
  );
  duals.forEach((dual, i) => {
    if (dual.n === 0n) return;
    for (let k = model.rowStart[i]; k < model.rowStart[i + 1]; k++) {
      const j = model.entryColumn[k];
      if (basis[j] !== BASIC) costs[j] = toRational(costs[j].sub(dual.mul(exactAt(model.entries, k))));
    }
  });
  return costs;
}

/** A variable or constraint is basic if all its columns that measure the distance to a side are. */
function basisInModel(
  model: IndexedProblem,
  { variables, rows, columnCount }: Layout,
  codes: ArrayLike<number>,
): number[] {
  const isBasic = (column: number | undefined): boolean => column !== undefined && codes[column] === BASIC;
  const variableCodes = variables.map(({ plus, minus }): number => {
    if (isBasic(plus) || isBasic(minus)) return BASIC;
    if (minus === undefined) return AT_LOWER;
    return plus === undefined ? AT_UPPER : AT_ZERO;
  });
  const constraintCodes = model.constraintNames.map(() => BASIC);
  rows.forEach(({ of, index, kind, slack }, i) => {
    if (isBasic(slack ?? columnCount + i)) return;
    (of === "variable" ? variableCodes : constraintCodes)[index] = kind === "upper" ? AT_UPPER : AT_LOWER;
  });
  return [...variableCodes, ...constraintCodes];
}

function add(a: Rational, b: Rational): Rational {
  if (a.n === 0n) return b;
  return b.n === 0n ? a : toRational(a.add(b));
}
