import { rational } from "@pivotkit/core";
import { indexProblem, Run } from "@pivotkit/core/engine";
import fc from "fast-check";
import { expect, it } from "vitest";
import { AT_LOWER, BASIC } from "../model.ts";
import { toExactModel } from "./exact-model.ts";
import { ExactVertex } from "./exact-vertex.ts";
import { ONE, ZERO } from "./quotients.ts";
import { tableRows } from "./table-rows.ts";

const entry = fc.oneof(fc.constant(0), fc.constant(0), fc.constantFrom(1, -1, 2, 0.3, -7, "1/3", 1e20));
const matrices = fc
  .integer({ min: 1, max: 14 })
  .chain((n) => fc.array(fc.array(entry, { minLength: n, maxLength: n }), { maxLength: 12, size: "max" }));

/** The basis of the leading variables, with slacks for those that depend on the others. */
function vertexOf(matrix) {
  const constraints = matrix.map((row) => ({ terms: row.map((value, j) => [`x${j}`, value]) }));
  const model = toExactModel(indexProblem({ constraints }), () => {});
  const status = Uint8Array.from(model.matrix, (_, k) => (k < model.rows ? BASIC : AT_LOWER));
  return new ExactVertex(model, status, new Run({}, "sparse", "dual"));
}

it.each([
  ["ample", undefined],
  ["no", 0],
])("gives the rows that one solve each gives, with %s memory", (_, budget) => {
  const property = fc.property(matrices, (matrix) => {
    const vertex = vertexOf(matrix);
    const seen = [];
    for (const { variable, numerators, denominator } of tableRows(vertex, () => {}, budget)) {
      const rates = vertex.price(vertex.model.cost.map((_, k) => (k === variable ? ONE : ZERO)));
      const expected = rates.map(({ num, den }, k) => (k === variable ? "1" : `${rational(-num, den)}`));
      expect(numerators.map((numerator) => `${rational(numerator, denominator)}`)).toEqual(expected);
      seen.push(variable);
    }
    expect(seen).toEqual(vertex.basic);
  });
  fc.assert(property);
});
