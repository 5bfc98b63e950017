import { seededRandom } from "../rules/random.ts";
import type { PivotView } from "../rules/rule.ts";
import { viewNumber } from "../rules/view-number.ts";
import { columnName } from "./form.ts";
import { compareRows, tightestRows } from "./ratio-test.ts";
import { asDouble, compare, entryAsDouble, type Row } from "./row.ts";
import type { Walk } from "./walk.ts";

/** What rules see of a walk. It holds no number of its own, so nothing that a rule does can reach the table. */
export function viewOf(walk: Walk, seed: number): PivotView {
  const random = seededRandom(seed);
  const asRow = (row: number): number => viewNumber("row", row, view.rowCount);
  const asColumn = (column: number): number => viewNumber("column", column, view.columnCount);
  const rowAt = (row: number): Row => walk.tableau.rows[asRow(row)];
  // Step 3 lowers b_s, so its prices are the entries of the principal row, negated.
  const priceSign = (): number => (walk.tableau.principalRow ? -1 : 1);
  const prices = ({ principalRow, auxiliary, rows } = walk.tableau): Row =>
    principalRow ? rows[principalRow] : (walk.phase === 1 && auxiliary) || rows[0];

  const view: PivotView = {
    get phase() {
      return walk.phase;
    },
    get rowCount() {
      return walk.tableau.rows.length - 1;
    },
    get columnCount() {
      return walk.tableau.rows[0].cells.length - 1;
    },
    get stalledPivots() {
      walk.cycleWatch.noteMemory();
      return walk.cycleWatch.stalledPivots;
    },
    get enteringColumn() {
      return walk.enteringColumn;
    },
    price: (column) => priceSign() * entryAsDouble(prices(), asColumn(column)) || 0,
    comparePrices(a, b) {
      const compareIn = ({ cells }: Row): number => compare(cells[asColumn(a)], cells[asColumn(b)]);
      const order = priceSign() * compareIn(prices());
      return order || (walk.run.stats.start === "big-m" ? compareIn(walk.tableau.rows[0]) : 0);
    },
    reducedCost: (column) => entryAsDouble(walk.tableau.rows[0], asColumn(column)),
    value: (row) => entryAsDouble(rowAt(row), 0),
    compareValues: (a, b) =>
      compare(rowAt(a).cells[0] * rowAt(b).denominator, rowAt(b).cells[0] * rowAt(a).denominator),
    column: (column) =>
      walk.tableau.rows.map((row, i) => (i === 0 ? 0 : entryAsDouble(row, asColumn(column)))),
    row: (row) => rowAt(row).cells.map((_, j) => (j === 0 ? 0 : entryAsDouble(rowAt(row), j))),
    combineRows: (weights) => combineRows(walk.tableau.rows, weights),
    basicColumn: (row) => walk.tableau.basis[asRow(row)],
    columnName: (column) => columnName(walk.form, walk.tableau, asColumn(column)),
    stepLength(column) {
      const [row] = tightestRows(walk.tableau, asColumn(column));
      return row ? asDouble(rowAt(row).cells[0], rowAt(row).cells[column]) : Infinity;
    },
    compareLexicographically: (a, b) =>
      compareRows(walk.tableau, walk.enteringColumn, walk.order, asRow(a), asRow(b)),
    random() {
      walk.cycleWatch.noteMemory();
      return random();
    },
  };
  return Object.freeze(view);
}

function combineRows(rows: readonly Row[], weights: ArrayLike<number>): Float64Array {
  const combined = new Float64Array(rows[0].cells.length);
  for (let i = 1; i < rows.length; i++) {
    if (!weights[i]) continue;
    for (let j = 1; j < combined.length; j++) combined[j] += weights[i] * entryAsDouble(rows[i], j);
  }
  return combined;
}
