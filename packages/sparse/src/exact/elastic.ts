// The first phase as an optimisation. Each variable that a vertex puts out of bounds gets a twin column, with
// cost 1, that takes over its excess. That model is feasible from the start, and bounded. If its optimum is 0
// it has found a feasible basis of the original, and otherwise its duals are a Farkas proof.
import { AT_LOWER, AT_UPPER, BASIC, type BasisStatus, type FloatModel } from "../model.ts";
import type { ExactModel } from "./exact-model.ts";
import type { ExactVertex } from "./exact-vertex.ts";
import { ONE, ZERO } from "./quotients.ts";

/** A variable out of bounds: `sign` is 1 if it is too large, and −1 if too small. */
interface Excess {
  readonly variable: number;
  readonly sign: number;
}

export interface ElasticModel {
  readonly exact: ExactModel;
  readonly float: FloatModel;
  /** A feasible basis. */
  readonly start: BasisStatus;
  /** The basis of the original that matches one where every twin is zero. */
  originalBasis(status: BasisStatus): BasisStatus;
}

export function elasticModel(vertex: ExactVertex, float: FloatModel): ElasticModel {
  const { model, basic } = vertex;
  const excesses = basic
    .map((variable) => ({ variable, sign: vertex.violation(variable) }))
    .filter(({ sign }) => sign !== 0);
  const withTwins = <T>(list: Iterable<T>, twin: (excess: Excess) => T): T[] => {
    const items = [...list];
    return items.slice(0, model.columns).concat(excesses.map(twin), items.slice(model.columns));
  };

  const exact: ExactModel = {
    rows: model.rows,
    columns: model.columns + excesses.length,
    matrix: withTwins(model.matrix, ({ variable, sign }) => {
      const { index, value } = model.matrix[variable];
      return { index, value: value.map((entry) => (sign > 0 ? entry : -entry)) };
    }),
    cost: withTwins(
      model.cost.map(() => ZERO),
      () => ONE,
    ),
    lower: withTwins(model.lower, () => ZERO),
    upper: withTwins(model.upper, () => undefined),
  };
  const status = vertex.status.slice();
  for (const { variable, sign } of excesses) status[variable] = sign > 0 ? AT_UPPER : AT_LOWER;
  return {
    exact,
    float: {
      rows: exact.rows,
      columns: exact.columns,
      ...matrixWithTwins(float, excesses),
      cost: Float64Array.from(exact.cost, ({ num }) => Number(num)),
      lower: Float64Array.from(withTwins(float.lower, () => 0)),
      upper: Float64Array.from(withTwins(float.upper, () => Infinity)),
    },
    start: Uint8Array.from(withTwins(status, () => BASIC)),
    originalBasis(elastic) {
      const original = elastic.filter((_, k) => k < model.columns || k >= exact.columns);
      excesses.forEach(({ variable }, twin) => {
        if (elastic[model.columns + twin] === BASIC) original[variable] = BASIC;
      });
      return original;
    },
  };
}

function matrixWithTwins(
  float: FloatModel,
  excesses: readonly Excess[],
): Pick<FloatModel, "columnStart" | "entryRow" | "entryValue"> {
  const starts = [...float.columnStart];
  const rows = [...float.entryRow.subarray(0, starts[float.columns])];
  const values = [...float.entryValue.subarray(0, rows.length)];
  for (const { variable, sign } of excesses) {
    if (variable >= float.columns) {
      rows.push(variable - float.columns);
      values.push(-sign);
    } else {
      for (let k = starts[variable]; k < starts[variable + 1]; k++) {
        rows.push(rows[k]);
        values.push(sign * values[k]);
      }
    }
    starts.push(rows.length);
  }
  return {
    columnStart: Int32Array.from(starts),
    entryRow: Int32Array.from(rows),
    entryValue: Float64Array.from(values),
  };
}
