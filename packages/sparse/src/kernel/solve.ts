// The revised simplex method in floating point: step 1, a start, the second phase, and the clean-up that
// perturbation and rounding call for. The methods are those of Koberstein, The Dual Simplex Method (2005).
import {
  CLEANUP_START,
  DONE,
  DUAL_START,
  FAILED,
  INFEASIBLE,
  PHASE_2,
  PRINCIPAL_ROW_START,
  TWO_PHASE_START,
} from "./codes.ts";
import type { FloatModel, Solution } from "./model.ts";
import type { int } from "./platform.ts";
import { scale, unscaled } from "./scaling.ts";
import { Methods } from "./simplex/methods.ts";
import { readSolution, valuesFit } from "./simplex/solution.ts";
import { Table } from "./simplex/table.ts";
import { crash } from "./starts/crash.ts";
import { dualCrash } from "./starts/dual-crash.ts";
import { dualStart } from "./starts/dual.ts";
import { principalRowStart } from "./starts/principal-row.ts";
import { twoPhaseStart } from "./starts/two-phase.ts";
import { LONGEST_MOVE, PRIMAL_TOLERANCE } from "./tolerances.ts";

/** Each round undoes the last one's shifts and mends the result. It rarely takes more than two. */
const MAX_ROUNDS = 12;

/**
 * Solves a model by a start, from `basis` or, if that is empty, from step 1. `hooks` says what the user's rules
 * decide. With `scaled`, the model is already in the units that the tolerances should apply to.
 */
export function solve(
  model: FloatModel,
  start: int,
  basis: Uint8Array,
  hooks: int,
  scaled: boolean,
): Solution {
  const scaling = scaled ? unscaled(model) : scale(model);
  const artificials = start === TWO_PHASE_START ? model.rows : +(start === PRINCIPAL_ROW_START);
  const table = new Table(scaling.model, artificials);
  const methods = new Methods(table, scaling, hooks);
  if (basis.length > 0) table.loadBasis(basis);
  else if (artificials > 0) crash(table, false);
  else if (start === DUAL_START && !methods.pilot.hasRules) dualCrash(table);
  table.refactor();

  const status = conclude(methods, firstPhase(methods, start, basis.length > 0), start === CLEANUP_START);
  // A basis that defeats both methods is best left behind.
  const fromSlacks = basis.length === 0 && start === CLEANUP_START;
  if (status === FAILED && !fromSlacks && !scaled)
    return solve(model, CLEANUP_START, new Uint8Array(0), 0, false);
  return readSolution(methods, status);
}

/** Goes from where a first phase ended to an answer, with the table on the model's own costs and bounds. */
export function conclude(methods: Methods, firstStatus: int, cleaning: boolean): int {
  const { table } = methods;
  let status = firstStatus;
  if (status === FAILED || (status === INFEASIBLE && !proofHolds(table)))
    status = restoreFeasibility(methods);
  if (status === DONE) status = secondPhase(methods, cleaning);
  if (status === FAILED || status === INFEASIBLE) restoreModel(table);
  return status;
}

function firstPhase(methods: Methods, start: int, warm: boolean): int {
  if (start === PRINCIPAL_ROW_START) return principalRowStart(methods);
  if (start === TWO_PHASE_START) return twoPhaseStart(methods);
  return start === DUAL_START ? dualStart(methods, warm) : restoreFeasibility(methods);
}

function secondPhase(methods: Methods, cleaning: boolean): int {
  const { table, pilot } = methods;
  for (let round = 0; round < MAX_ROUNDS && !pilot.isLost(); round++) {
    pilot.begin(PHASE_2, cleaning || round > 0);
    table.restoreCosts();
    table.computeReducedCosts();
    const status = table.isOptimal() ? DONE : methods.primal().solve();
    table.restoreBounds();
    table.computeValues();
    if (table.factors.updates > 0 && !valuesFit(table)) {
      table.refactor();
      restoreModel(table);
      if (table.isFeasible() && table.isOptimal()) return DONE;
    } else if (table.isFeasible() && status !== FAILED) {
      return status;
    }
    if (restoreFeasibility(methods) === INFEASIBLE) return INFEASIBLE;
  }
  return FAILED;
}

/** Makes the basis feasible for the model's own bounds, by the dual method. */
function restoreFeasibility(methods: Methods): int {
  const { table, pilot } = methods;
  restoreModel(table);
  pilot.begin(pilot.phase, true);
  return table.isFeasible() ? DONE : methods.dual().solve();
}

function restoreModel(table: Table): void {
  table.restoreCosts();
  table.restoreBounds();
  table.computeValues();
  table.computeReducedCosts();
}

/**
 * Whether the weighted violations are still there on the model's own bounds, which a start may have moved, and
 * exceed what the variables with prices too small to pivot on could mend.
 */
function proofHolds(table: Table): boolean {
  table.restoreBounds();
  table.computeValues();
  table.cost.set(table.proof);
  table.computeReducedCosts();
  let gap: number = 0;
  for (let j = 0; j < table.variables; j++) {
    gap -= Math.max(table.attraction(j), 0) * Math.min(table.upper[j] - table.lower[j], LONGEST_MOVE);
  }
  let size: number = 0;
  for (let p = 0; p < table.rows; p++) {
    const weight = table.proof[table.basic[p]];
    if (weight !== 0)
      gap += weight * (table.basicValue[p] - (weight > 0 ? table.basicUpper[p] : table.basicLower[p]));
    size = Math.max(size, Math.abs(weight));
  }
  return gap > PRIMAL_TOLERANCE * size;
}
