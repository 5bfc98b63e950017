import type { IndexedProblem } from "@pivotkit/core";
import type { FloatModel } from "./model.ts";

/** The problem as a minimum in doubles, with its matrix turned from rows to columns. */
export function toFloatModel(problem: IndexedProblem): FloatModel {
  const { rowStart, entryColumn } = problem;
  const entries = problem.entries.doubles;
  const rows = problem.constraintNames.length;
  const columns = problem.variableNames.length;

  const columnStart = new Int32Array(columns + 1);
  for (let k = 0; k < entries.length; k++) if (entries[k] !== 0) columnStart[entryColumn[k]]++;
  for (let j = 0; j < columns; j++) columnStart[j + 1] += columnStart[j];
  const entryRow = new Int32Array(columnStart[columns]);
  const entryValue = new Float64Array(columnStart[columns]);
  for (let i = rows - 1; i >= 0; i--) {
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
      if (entries[k] === 0) continue;
      const slot = --columnStart[entryColumn[k]];
      entryRow[slot] = i;
      entryValue[slot] = entries[k];
    }
  }

  const cost = new Float64Array(columns + rows);
  const sign = problem.sense === "max" ? -1 : 1;
  for (let j = 0; j < columns; j++) cost[j] = sign * problem.cost.doubles[j];
  const lower = new Float64Array(columns + rows);
  lower.set(problem.lower.doubles);
  lower.set(problem.rowLower.doubles, columns);
  const upper = new Float64Array(columns + rows);
  upper.set(problem.upper.doubles);
  upper.set(problem.rowUpper.doubles, columns);
  return { rows, columns, columnStart, entryRow, entryValue, cost, lower, upper };
}
