// Independent judges of a vertex: HiGHS to find one, and the optimality conditions to check one.
import loadHighs from "highs";
import { AT_LOWER, AT_UPPER, AT_ZERO, BASIC, type FloatModel, type Vertex } from "../src/model.ts";

const highs = await loadHighs();
const STATUS_FROM_HIGHS = [AT_LOWER, BASIC, AT_UPPER, AT_ZERO];

/** The optimal vertex that HiGHS finds without its own presolve, or undefined if there is none. */
export function optimalVertex(model: FloatModel): Vertex | undefined {
  const { rows, columns, lower, upper } = model;
  if (columns === 0) return rows === 0 ? slackVertex(model) : undefined;
  const size = { numRows: rows, numCols: columns };
  const data = {
    ...size,
    colCost: model.cost.slice(0, columns),
    colLower: lower.slice(0, columns),
    colUpper: upper.slice(0, columns),
    rowLower: lower.slice(columns),
    rowUpper: upper.slice(columns),
    matrix: {
      ...size,
      format: "csc" as const,
      starts: model.columnStart,
      indices: model.entryRow,
      values: model.entryValue,
    },
  };
  return highs.withModel(data, (solver) => {
    solver.options.set({ output_flag: false, presolve: "off" });
    if (solver.raw.run().status < 0 || solver.getModelStatus() !== highs.constants.modelStatus.optimal)
      return undefined;
    const { colValue, rowValue, colDual, rowDual } = solver.getSolution();
    const { colStatus, rowStatus } = solver.getBasis();
    return {
      basis: Uint8Array.from([...colStatus, ...rowStatus], (status) => STATUS_FROM_HIGHS[status]),
      values: Float64Array.from([...colValue, ...rowValue]),
      reducedCosts: Float64Array.from([...colDual, ...rowDual]),
    };
  });
}

/** The basis of all row activities, with every number zero. */
export function slackVertex({ rows, columns, lower, upper }: FloatModel): Vertex {
  const basis = Uint8Array.from(lower, (bound, j) => {
    if (j >= columns) return BASIC;
    return bound > -Infinity ? AT_LOWER : upper[j] < Infinity ? AT_UPPER : AT_ZERO;
  });
  return { basis, values: new Float64Array(rows + columns), reducedCosts: new Float64Array(rows + columns) };
}

/** Every way in which a vertex fails the Karush-Kuhn-Tucker conditions, relative to the terms involved. */
export function optimalityFaults(model: FloatModel, vertex: Vertex, tolerance: number): string[] {
  const { columns, columnStart, entryRow, entryValue, cost, lower, upper } = model;
  const { basis, values, reducedCosts } = vertex;
  const residual = values.map((value, j) => (j < columns ? cost[j] - reducedCosts[j] : -value));
  const scale = residual.map((term) => 1 + Math.abs(term));
  const add = (j: number, term: number) => {
    residual[j] += term;
    scale[j] += Math.abs(term);
  };
  for (let j = 0; j < columns; j++) {
    for (let k = columnStart[j]; k < columnStart[j + 1]; k++) {
      add(columns + entryRow[k], entryValue[k] * values[j]);
      add(j, -entryValue[k] * reducedCosts[columns + entryRow[k]]);
    }
  }
  const faults = statusFaults(model, vertex);
  values.forEach((value, j) => {
    const slack = tolerance * (j < columns ? 1 + Math.abs(value) : scale[j]);
    if (!(Math.abs(residual[j]) <= tolerance * scale[j])) faults.push(`${j}: residual ${residual[j]}`);
    if (!(value >= lower[j] - slack && value <= upper[j] + slack))
      faults.push(`${j}: value ${value} is out of bounds`);
    if (basis[j] !== AT_LOWER && reducedCosts[j] > tolerance)
      faults.push(`${j}: gains ${reducedCosts[j]} by falling`);
    if (basis[j] !== AT_UPPER && reducedCosts[j] < -tolerance)
      faults.push(`${j}: gains ${reducedCosts[j]} by rising`);
  });
  return faults;
}

/** Checks the number of basic variables, and that the others rest on bounds that exist. */
export function statusFaults({ rows, lower, upper }: FloatModel, { basis, values }: Vertex): string[] {
  const basics = basis.filter((status) => status === BASIC).length;
  const faults = basics === rows ? [] : [`${basics} basic variables for ${rows} rows`];
  basis.forEach((status, j) => {
    if (status === BASIC) return;
    const isFree = lower[j] === -Infinity && upper[j] === Infinity;
    const rest = status === AT_LOWER ? lower[j] : status === AT_UPPER ? upper[j] : isFree ? 0 : NaN;
    if (!Number.isFinite(rest) || values[j] !== rest)
      faults.push(`${j}: value ${values[j]} with status ${status}`);
  });
  return faults;
}

/** Whether the basic columns of a small model are independent, by dense elimination. */
export function isNonsingular(model: FloatModel, { basis }: Vertex): boolean {
  const { rows, columns, columnStart, entryRow, entryValue } = model;
  const vectors = [...basis.keys()]
    .filter((j) => basis[j] === BASIC)
    .map((j) => {
      const vector = new Float64Array(rows);
      if (j >= columns) vector[j - columns] = 1;
      else for (let k = columnStart[j]; k < columnStart[j + 1]; k++) vector[entryRow[k]] = entryValue[k];
      return vector;
    });
  return vectors.every((vector, position) => {
    const magnitudes = vector.map(Math.abs);
    const pivot = magnitudes.indexOf(Math.max(...magnitudes));
    for (const later of vectors.slice(position + 1)) {
      const factor = later[pivot] / vector[pivot];
      vector.forEach((entry, i) => (later[i] -= factor * entry));
    }
    return magnitudes[pivot] > 1e-9;
  });
}
