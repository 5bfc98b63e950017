// Reads a finished table back in the model's own units.
import type { FloatSolution, Vertex } from "../model.ts";
import { RESIDUAL_TOLERANCE } from "../tolerances.ts";
import type { Methods } from "./methods.ts";
import type { Outcome } from "./outcome.ts";
import type { Table } from "./table.ts";

/** The table's values and reduced costs must be up to date. */
export function readSolution(methods: Methods, outcome: Outcome): FloatSolution {
  const { table } = methods;
  const { unit } = methods.scaling;
  if (outcome.status === "infeasible") return readProof(methods, outcome.violation);
  const vertex = readVertex(methods);
  const finite = vertex.values.every(Number.isFinite) && vertex.reducedCosts.every(Number.isFinite);
  if (outcome.status === "failed" || !finite) return { status: "failed", ...vertex };
  if (outcome.status === "done") return { status: "optimal", ...vertex };

  const { entering } = outcome;
  const direction = table.reducedCost[entering] < 0 ? 1 : -1;
  const ray = new Float64Array(table.variables);
  ray[entering] = direction;
  table.basic.forEach((variable, p) => {
    ray[variable] = (-direction * table.column.values[p] * unit[variable]) / unit[entering];
  });
  return { status: "unbounded", entering, ray, ...vertex };
}

function readVertex({ table, scaling: { unit, costUnit } }: Methods): Vertex {
  const values = new Float64Array(table.variables);
  const reducedCosts = new Float64Array(table.variables);
  for (let j = 0; j < table.variables; j++) {
    values[j] = (table.position[j] < 0 ? table.value[j] : table.basicValue[table.position[j]]) * unit[j];
    reducedCosts[j] = (table.reducedCost[j] * costUnit) / unit[j];
  }
  return { basis: table.basisStatus(), values, reducedCosts };
}

function readProof(methods: Methods, weights: Float64Array): FloatSolution {
  const { table } = methods;
  const { unit } = methods.scaling;
  // Priced with the weights as costs, so that each fixed variable is reported at the side the proof uses.
  table.cost.set(weights);
  table.computeReducedCosts();
  const farkas = table.scratch.values.map((dual, i) => dual / unit[table.model.columns + i]);
  const violation = weights.map((weight, j) => weight / unit[j]);
  const { basis, values } = readVertex(methods);
  table.cost.set(table.model.cost);
  table.computeReducedCosts();
  return {
    status: "infeasible",
    violation,
    farkas,
    basis,
    values,
    reducedCosts: readVertex(methods).reducedCosts,
  };
}

/** Whether the basic values fit the equations, as they do unless updates have worn the factors. */
export function valuesFit(table: Table): boolean {
  const { matrix, value, position, basicValue } = table;
  const residual = new Float64Array(table.rows);
  for (let j = 0; j < table.variables; j++) {
    const x = position[j] < 0 ? value[j] : basicValue[position[j]];
    if (x !== 0) matrix.add(j, x, residual);
  }
  for (let i = 0; i < table.rows; i++) if (!(Math.abs(residual[i]) <= RESIDUAL_TOLERANCE)) return false;
  return true;
}
