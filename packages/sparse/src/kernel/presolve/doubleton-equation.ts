// An equation in two columns eliminates one of them. What is left of it is a singleton row on the other.
import type { int } from "../platform.ts";
import { reduceSingletonRow } from "./duplicate-row.ts";
import { PIVOT_THRESHOLD } from "./limits.ts";
import { isSafePivot, substitute } from "./substitution.ts";
import type { WorkingModel } from "./working-model.ts";

export function reduceDoubletonEquation(model: WorkingModel, row: int): void {
  const { rows, columns, value } = model.matrix;
  const first = rows.first[row];
  const second = rows.next[first];
  const firstIsShorter = columns.size[columns.owner[first]] <= columns.size[columns.owner[second]];
  const shorter = firstIsShorter ? first : second;
  const longer = firstIsShorter ? second : first;
  const pivot = Math.abs(value[shorter]) >= PIVOT_THRESHOLD * Math.abs(value[longer]) ? shorter : longer;
  if (!isSafePivot(model, pivot)) return;
  substitute(model, pivot, model.lower[model.firstRow + row]);
  reduceSingletonRow(model, row);
}
