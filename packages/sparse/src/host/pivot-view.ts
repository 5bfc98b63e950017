// The view that rules get on the sparse engine. It checks every row and column number, because the kernel
// does not, and hands out copies, so that nothing a rule does can touch the kernel's memory.
import type { PivotView } from "@pivotkit/core";
import { seededRandom, viewNumber } from "@pivotkit/core/engine";
import type { RuleView } from "../kernel/simplex/rule-view.ts";
import type { Kernel } from "./kernel.ts";
import type { Guidance } from "./solve-host.ts";

/** What the view reports that the host keeps track of. */
export interface ViewState {
  phase: 1 | 2;
  stalledPivots: number;
}

export function createPivotView(
  kernel: Kernel,
  view: RuleView,
  state: ViewState,
  { seed, nameOf }: Guidance,
): PivotView {
  const { call } = kernel;
  const rowCount = call.viewRows(view);
  const columnCount = call.viewColumns(view);
  const columnEntries = new Float64Array(rowCount + 1);
  const rowEntries = new Float64Array(columnCount + 1);
  const combination = new Float64Array(columnCount + 1);
  const asRow = (row: number): number => viewNumber("row", row, rowCount);
  const asColumn = (column: number): number => viewNumber("column", column, columnCount);
  const price = (column: number): number => call.viewPrice(view, asColumn(column));
  const value = (row: number): number => call.viewValue(view, asRow(row));
  const weights = (): Float64Array => kernel.floats(call.viewWeights(view));
  const copy = (from: Float64Array, to: Float64Array): Float64Array => {
    to.set(kernel.floats(from));
    return to;
  };
  return {
    rowCount,
    columnCount,
    get phase() {
      return state.phase;
    },
    get stalledPivots() {
      return state.stalledPivots;
    },
    get enteringColumn() {
      return call.viewEntering(view);
    },
    price,
    comparePrices: (a, b) => price(a) - price(b),
    reducedCost: (column) => call.viewReducedCost(view, asColumn(column)),
    value,
    compareValues: (a, b) => value(a) - value(b),
    column: (column) => copy(call.viewColumn(view, asColumn(column)), columnEntries),
    row(row) {
      weights().fill(0)[asRow(row)] = 1;
      return copy(call.viewCombination(view), rowEntries);
    },
    combineRows(given) {
      const target = weights();
      for (let row = 1; row <= rowCount; row++) target[row] = given[row] || 0;
      return copy(call.viewCombination(view), combination);
    },
    basicColumn: (row) => call.viewBasicColumn(view, asRow(row)),
    columnName: (column) => nameOf(asColumn(column) - 1),
    stepLength: (column) => call.viewStepLength(view, asColumn(column)),
    compareLexicographically: (a, b) => call.viewCompare(view, asRow(a), asRow(b)),
    random: seededRandom(seed),
  };
}
