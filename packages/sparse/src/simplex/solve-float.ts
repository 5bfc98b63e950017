// The revised simplex method in floating point: step 1, a start, the second phase, and the clean-up that
// perturbation and rounding call for. To read: Koberstein, The Dual Simplex Method (2005); Maros,
// Computational Techniques of the Simplex Method (2003).
import type { Run, Start } from "@pivotkit/core";
import type { BasisStatus, FloatModel, FloatSolution } from "../model.ts";
import { scale } from "../scaling.ts";
import { crash } from "../starts/crash.ts";
import { dualStart } from "../starts/dual.ts";
import { principalRowStart } from "../starts/principal-row.ts";
import { twoPhaseStart } from "../starts/two-phase.ts";
import { PRIMAL_TOLERANCE } from "../tolerances.ts";
import { TUNE } from "../tune.ts";
import { Methods } from "./methods.ts";
import { DONE, FAILED, type Outcome } from "./outcome.ts";
import type { Guidance } from "./pilot.ts";
import { readSolution, valuesFit } from "./solution.ts";
import { Table } from "./table.ts";

export type SparseStart = Exclude<Start, "big-m">;

const STARTS: Record<SparseStart, (methods: Methods) => Outcome> = {
  "principal-row": principalRowStart,
  "two-phase": twoPhaseStart,
  dual: dualStart,
};

/** Each round undoes the last one's shifts and mends the result. It rarely takes more than two. */
const MAX_ROUNDS = 12;

export interface FloatSettings {
  /** `cleanup` mends a basis that is nearly optimal, with every pivot counted as a safeguard. */
  readonly start: SparseStart | "cleanup";
  /** The basis to start from, in place of step 1. */
  readonly basis?: BasisStatus;
  readonly guidance?: Guidance;
  /** The model is already in the units that the tolerances should apply to. */
  readonly scaled?: boolean;
}

export function solveFloat(
  model: FloatModel,
  run: Run,
  { start, basis, guidance, scaled }: FloatSettings,
): FloatSolution {
  const scaling = scaled ? { model, unit: model.cost.map(() => 1), costUnit: 1 } : scale(model);
  const artificials = start === "two-phase" ? model.rows : +(start === "principal-row");
  const table = new Table(scaling.model, run, artificials);
  const methods = new Methods(table, scaling, guidance);
  if (basis) table.loadBasis(basis);
  else if (start !== "dual" || TUNE.crash) crash(table);
  table.refactor();

  const cleaning = start === "cleanup";
  let outcome = cleaning ? restoreFeasibility(methods) : STARTS[start](methods);
  if (
    outcome.status === "failed" ||
    (outcome.status === "infeasible" && !isProof(table, outcome.violation))
  ) {
    outcome = restoreFeasibility(methods);
  }
  if (outcome.status === "done") outcome = secondPhase(methods, cleaning);
  if (outcome.status === "failed" || outcome.status === "infeasible") restoreModel(table);
  return readSolution(methods, outcome);
}

function secondPhase(methods: Methods, cleaning: boolean): Outcome {
  const { table, pilot } = methods;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    pilot.begin("phase2", cleaning || round > 0);
    table.cost.set(table.model.cost);
    table.computeReducedCosts();
    const outcome = table.isOptimal() ? DONE : methods.primal().solve();
    table.restoreBounds();
    table.computeValues();
    if (table.factors.updates > 0 && !valuesFit(table)) {
      table.refactor();
      table.computeValues();
      table.computeReducedCosts();
      if (table.isFeasible() && table.isOptimal()) return DONE;
    } else if (table.isFeasible() && outcome.status !== "failed") {
      return outcome;
    }
    if (pilot.isLost()) break;
    const mended = restoreFeasibility(methods);
    if (mended.status === "infeasible") return mended;
  }
  return FAILED;
}

/** Makes the basis feasible for the model's own bounds, by the dual method. */
function restoreFeasibility(methods: Methods): Outcome {
  const { table, pilot } = methods;
  restoreModel(table);
  pilot.begin(pilot.phase, true);
  return table.isFeasible() ? DONE : methods.dual().solve();
}

function restoreModel(table: Table): void {
  table.cost.set(table.model.cost);
  table.restoreBounds();
  table.computeValues();
  table.computeReducedCosts();
}

/** Whether the weighted violations are still there on the model's own bounds, which a start may have moved. */
function isProof(table: Table, weights: Float64Array): boolean {
  restoreModel(table);
  let gap = 0;
  let size = 0;
  table.basic.forEach((variable, p) => {
    const weight = weights[variable];
    if (weight !== 0)
      gap += weight * (table.basicValue[p] - (weight > 0 ? table.basicUpper : table.basicLower)[p]);
    size = Math.max(size, Math.abs(weight));
  });
  return gap > PRIMAL_TOLERANCE * size;
}
