// HiGHS through its persistent interface. The model is already inside the solver when the clock starts.
import { readFileSync } from "node:fs";
import { indexProblem } from "@pivotkit/core/engine";
import loadHighs, { type ModelData } from "highs";
import { loadProblem, modelFile } from "../models/model.ts";
import { highsStatus } from "./highs-status.ts";
import { type Solver, timed } from "./solver.ts";

const highs = await loadHighs();

export const solver: Solver = async (model) => {
  const problem = indexProblem(await loadProblem(model));
  const size = { numRows: problem.constraintNames.length, numCols: problem.variableNames.length };
  const { minimize, maximize } = highs.constants.objectiveSense;
  const data: ModelData = {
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
  return () =>
    highs.withModel(data, (instance) => {
      instance.options.set({ output_flag: false });
      return timed(
        () => instance.run(),
        ({ modelStatus }) => ({
          status: highsStatus(modelStatus),
          objective: instance.getObjectiveValue(),
          iterations: Number(instance.info.get("simplex_iteration_count")),
        }),
      );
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
