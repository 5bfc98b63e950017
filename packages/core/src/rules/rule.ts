import type { SearchView } from "./search-view.ts";

/**
 * What a rule may ask about the current table. Both engines answer on demand, in the model's own units.
 *
 * Rows and columns count from 1, as in the paper. A variable that rests on its upper bound is shown
 * mirrored, so that every entering column rises from zero. Numbers are doubles; the `compare` methods are
 * exact on the tableau engine. An array from the view is valid until the same method is called again.
 * The methods need no `this`, and throw a `RangeError` for a row or column that does not exist.
 */
export interface PivotView {
  /** 1 until the basis is feasible, then 2. */
  readonly phase: 1 | 2;
  /** The number of the last row. */
  readonly rowCount: number;
  /** The number of the last column. */
  readonly columnCount: number;
  /** How many pivots in a row, up to now, have left the phase's objective where it was. */
  readonly stalledPivots: number;
  /** The change in the phase's objective, taken as a minimum, per unit of a column. Negative improves. */
  price(column: number): number;
  /** Negative, zero or positive as the price of `a` is below, equal to or above that of `b`. */
  comparePrices(a: number, b: number): number;
  /** The change in the model's own objective, taken as a minimum, per unit of a column. In phase 2, its price. */
  reducedCost(column: number): number;
  /** The right-hand side `b` of a row. It is negative by the amount that the row is infeasible. */
  value(row: number): number;
  /** Negative, zero or positive as the value of row `a` is below, equal to or above that of row `b`. */
  compareValues(a: number, b: number): number;
  /** A column's entries, indexed by row. Index 0 holds zero. */
  column(column: number): ArrayLike<number>;
  /** A row's entries, indexed by column. Index 0 holds zero. */
  row(row: number): ArrayLike<number>;
  /** The sum of `weights[i]` times row `i`, indexed by column, at about the cost of one row. */
  combineRows(weights: ArrayLike<number>): ArrayLike<number>;
  /** The basic column of a row, or 0 for a row that has none, such as the principal row. */
  basicColumn(row: number): number;
  /** The name of a column's variable. */
  columnName(column: number): string;
  /** How far a column can rise before a row stops it: the minimum ratio, or `Infinity`. */
  stepLength(column: number): number;
  /** In `leaving`: the column that is entering. Elsewhere 0. */
  readonly enteringColumn: number;
  /** In `leaving`: orders two tied rows, each divided by its entry in the entering column, as in step 3′. */
  compareLexicographically(a: number, b: number): number;
  /** The next number in [0, 1) from a generator seeded by the `seed` option. */
  random(): number;
}

/** A pivot that is about to be made. */
export interface Pivot {
  /** The pivot's row. */
  readonly row: number;
  /** The column that enters the basis. */
  readonly column: number;
  /** The column that leaves it, or 0 if the row had none. */
  readonly leavingColumn: number;
}

/**
 * A rule for pivots, or for the search of an integer model. Each hook gets the legal candidates in ascending order, never none, and returns one of them,
 * so a rule can be slow or cycle but cannot make an answer wrong. The same object runs on both engines.
 *
 * @example
 * const lastColumn: Rule = { name: "last-column", entering: (columns) => columns[columns.length - 1] };
 */
export interface Rule<State = unknown> {
  /** Names the rule in results and errors. */
  readonly name: string;
  /** One line for `pivotkit rules`. */
  readonly description?: string;
  /** Whether the rule, with the defaults for the hooks it lacks, is proved never to cycle. */
  readonly terminates?: boolean;
  /** `false` skips step 3.1's scan of every candidate for a pivot that ends the first phase. */
  readonly scan?: boolean;
  /**
   * Makes the rule's state: once per solve, before any other hook. In a search, the view has only
   * `rowCount`, `columnCount`, `columnName` and `random` of these members.
   */
  createState?(view: PivotView): State;
  /** Step 2: which negative row becomes the principal row. Under the dual start, which one leaves. */
  principalRow?(rows: readonly number[], view: PivotView, state: State): number;
  /** Step 3 and the second phase: which improving column enters. */
  entering?(columns: readonly number[], view: PivotView, state: State): number;
  /** Which of two or more rows tied in the ratio test leaves. */
  leaving?(rows: readonly number[], view: PivotView, state: State): number;
  /** Hears of each pivot after step 1, while the view still shows the table before it. */
  onPivot?(pivot: Pivot, view: PivotView, state: State): void;
  /** Integer models: which of the columns that are fractional at a node to branch on. */
  branch?(columns: readonly number[], view: SearchView, state: State): number;
  /** Integer models: which open node to solve next. The newest is last. */
  node?(nodes: readonly number[], view: SearchView, state: State): number;
}
