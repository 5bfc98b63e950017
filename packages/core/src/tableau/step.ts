import type { Start } from "../result/stats.ts";
import type { StepLayout } from "./layouts.ts";
import type { Subproblem } from "./subproblem.ts";

/**
 * What a pivot is for.
 * - `elimination`: step 1, a basic column for a row that has none.
 * - `last-column`: step 3, towards a basic column for the principal row.
 * - `artificials`: lowering the sum of the artificials, under the `two-phase` or `big-m` start.
 * - `drive-out`: removing an artificial that is still basic, at zero.
 * - `dual`: the dual simplex method.
 * - `optimisation`: step 4, the second phase.
 */
export type PivotStage =
  "elimination" | "last-column" | "artificials" | "drive-out" | "dual" | "optimisation";

/** How a variable is written in nonnegative columns: `variable = offset + plus - minus`. */
export interface Substitution {
  /** The model's name for the variable. */
  variable: string;
  /** An exact number. */
  offset: string;
  /** The column that is added, if any. */
  plus?: string;
  /** The column that is subtracted, if any. */
  minus?: string;
}

/**
 * A table of a solve. Rows and columns count as in the paper: row 0 is the objective and column 0 is `b`.
 * Numbers are exact strings. Each property is computed when it is read.
 */
export interface StepTable {
  /** The cells, by row. */
  readonly tableau: readonly (readonly string[])[];
  /** The name of each column. Column 0 is `b`. */
  readonly columns: readonly string[];
  /** The constraint or bound that each row began as. Row 0 is `objective`. */
  readonly rows: readonly string[];
  /** The basic column of each row, or 0 if it has none. */
  readonly basis: readonly number[];
  /** The principal row, or 0 while there is none. */
  readonly principalRow: number;
  /**
   * What row 0 holds: the `costs`, taken as a minimum; the sum of the `artificials`; the costs plus M times
   * that sum (`big-m`), in cells such as `2-3M`; or the costs less those `set-aside` by the dual start.
   */
  readonly rowZero: "costs" | "artificials" | "big-m" | "set-aside";
  /** The table's basic solution in the model's variables. It may break constraints until the second phase. */
  readonly point: Readonly<Record<string, string>>;
  /** The model's objective at that point, in its own sense. */
  readonly objective: string;
}

/** Why a pivot was made. Rows and columns are those of the table before it. */
export interface PivotReason {
  /** What the pivot is for. */
  stage: PivotStage;
  /** The step of the paper, for the stages that it has. */
  paperStep?: "1" | "3.1" | "3.2" | "4";
  /** The columns that could enter; in step 3, the set `J`. In the `dual` stage, the rows that could leave. */
  candidates: number[];
  /** Step 3: the least ratio of each column in `J`, and the rows that attain it. */
  scan?: { column: number; ratio: string; rows: number[] }[];
  /** The rule that chose among the candidates. Absent for a choice by hand or by the engine. */
  chosenBy?: string;
  /** The ratio test by row, or in the `dual` stage by column; `null` where there is no ratio. */
  ratios: (string | null)[];
  /** The rows, or in the `dual` stage the columns, that attain the least ratio. */
  ties: number[];
  /** The rule that broke a tie. Absent for a choice by hand, and when the principal row wins the tie. */
  tieBrokenBy?: string;
  /** The pivot element. */
  element: string;
  /** The name of the column that enters the basis. */
  entering: string;
  /** The name of the column that leaves it, if the row had one. */
  leaving?: string;
  /** Whether the phase's objective stays where it was. */
  degenerate: boolean;
}

/** The reason that goes with each kind of step. Rows are numbered as in the table before the step. */
export interface StepReasons {
  /** The first table: the substitutions that made every column nonnegative, and the rows that are negated. */
  start: {
    start: Start;
    sense: "min" | "max";
    substitutions: Substitution[];
    negated: number[];
    /** The layout that the model was solved for, unless it is `paper`. */
    layout?: StepLayout;
    /** With a `layout`: the name of the objective, if it has one. */
    objectiveName?: string;
  };
  /** A pivot. */
  pivot: PivotReason;
  /** A row that reads `0 = 0` is dropped. */
  "drop-row": { row: number; name: string };
  /** Step 2: the negative rows, the one chosen, and the multiple of it, once negated, added to each other. */
  "principal-row": {
    row: number;
    candidates: number[];
    chosenBy?: string;
    added: { row: number; multiple: string }[];
  };
  /** The rows with a negative `b` are negated, and those left with no unit column get an artificial. */
  "add-artificials": { negated: number[]; artificials: { row: number; name: string }[] };
  /** The dual start takes the negative costs of these columns as zero until the table is feasible. */
  "set-costs-aside": { columns: number[] };
  /** The table is feasible: row 0 holds the costs again, and the artificial columns are gone. */
  "restore-objective": { dropped: string[] };
  /** No cost is negative. These nonbasic columns cost nothing, so other bases may be optimal too. */
  optimal: { zeroCostColumns: number[] };
  /** No nonnegative point meets this row. For row 0: the sum of the artificials cannot reach zero. */
  infeasible: { row: number; value: string };
  /** This column improves the objective and no row stops it. */
  unbounded: { column: number };
  /** The latest `length` pivots lead back to the same table, and the rule would repeat them for ever. */
  cycled: { length: number };
}

/**
 * One step of a solve, with the table after it. A pivot also has its `row` and `column`. A step is plain
 * data to `JSON.stringify` and `structuredClone`.
 */
export type Step = {
  [Kind in keyof StepReasons]: StepTable & {
    readonly kind: Kind;
    readonly reason: StepReasons[Kind];
    /** Integer models: on the `start` of each linear program of the method, and on the step that ends it. */
    readonly subproblem?: Subproblem;
  } & (Kind extends "pivot"
      ? { readonly row: number; readonly column: number }
      : { readonly row?: undefined; readonly column?: undefined });
}[keyof StepReasons];
