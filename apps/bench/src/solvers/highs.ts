// HiGHS through its persistent interface. The model is already inside the solver when the clock starts.
import { readFileSync } from "node:fs";
import { type IndexedProblem, indexProblem } from "@pivotkit/core/engine";
import loadHighs, { type ModelData } from "highs";
import { loadProblem, modelFile } from "../models/model.ts";
import { timeChanges } from "./changes.ts";
import { highsStatus } from "./highs-status.ts";
import { type Attempt, relativeGap, type Search, type Solver, timed } from "./solver.ts";

const highs = await loadHighs();

/** HiGHS's code for a point that is feasible. */
const FEASIBLE = 2;

/** Its code for that `simplex_strategy`. */
const PRIMAL_SIMPLEX = 4;

function toModelData(problem: IndexedProblem): ModelData {
  const size = { numRows: problem.constraintNames.length, numCols: problem.variableNames.length };
  const { minimize, maximize } = highs.constants.objectiveSense;
  return {
    ...size,
    sense: problem.sense === "max" ? maximize : minimize,
    offset: problem.constant.doubles[0],
    colCost: problem.cost.doubles,
    colLower: problem.lower.doubles,
    colUpper: problem.upper.doubles,
    rowLower: problem.rowLower.doubles,
    rowUpper: problem.rowUpper.doubles,
    matrix: {
      ...size,
      format: "csr",
      starts: problem.rowStart,
      indices: problem.entryColumn,
      values: problem.entries.doubles,
    },
  };
}

export const solver: Solver = async (model, search) => {
  const problem = indexProblem(await loadProblem(model));
  return search ? searcher(problem, search) : linear(problem, {});
};

/** On some large models this limit makes HiGHS far quicker than it is at its defaults. */
export const limited: Solver = async (model) =>
  linear(indexProblem(await loadProblem(model)), { time_limit: 60 });

export const primal: Solver = async (model) =>
  linear(indexProblem(await loadProblem(model)), { solver: "simplex", simplex_strategy: PRIMAL_SIMPLEX });

function linear(problem: IndexedProblem, options: Record<string, number | string>): () => Attempt {
  const data = toModelData(problem);
  return () =>
    highs.withModel(data, (instance) => {
      instance.options.set({ output_flag: false, ...options });
      return timed(
        () => instance.run(),
        ({ modelStatus }) => ({
          status: highsStatus(modelStatus),
          objective: instance.getObjectiveValue(),
          iterations: Number(instance.info.get("simplex_iteration_count")),
        }),
      );
    });
}

function searcher(problem: IndexedProblem, { limitSeconds }: Search): () => Attempt {
  const integrality = new Int32Array(problem.variableNames.length);
  for (const j of problem.integers) integrality[j] = highs.constants.variableType.integer;
  const data = { ...toModelData(problem), integrality };
  return () =>
    highs.withModel(data, (instance) => {
      instance.options.set({ output_flag: false, mip_rel_gap: 0, time_limit: limitSeconds });
      const info = (name: string): number => Number(instance.info.get(name));
      return timed(
        () => instance.run(),
        ({ modelStatus }) => {
          const outcome = { status: highsStatus(modelStatus), nodes: info("mip_node_count") };
          if (info("primal_solution_status") !== FEASIBLE) return outcome;
          const objective = instance.getObjectiveValue();
          return { ...outcome, objective, gap: relativeGap(objective, info("mip_dual_bound")) };
        },
      );
    });
}

export const live: Solver = async (model) => {
  const instance = highs.createModel(toModelData(indexProblem(await loadProblem(model))));
  instance.options.set({ output_flag: false });
  instance.run();
  return timeChanges(model, (change) => {
    if ("cost" in change) instance.changeColCost(change.place, change.cost);
    else instance.changeRowBounds(change.place, change.lower, change.upper);
    const status = highsStatus(instance.run().modelStatus);
    return { status, objective: instance.getObjectiveValue(), values: instance.getSolution().colValue };
  });
};

export const read: Solver = async (model) => {
  const data = readFileSync(modelFile(model));
  return () =>
    highs.withModel((instance) => {
      instance.options.set({ output_flag: false });
      return timed(
        () => instance.readModel({ format: "mps", data }),
        () => ({ status: `${instance.getDimensions().numNonzeros} nonzeros` }),
      );
    });
};
