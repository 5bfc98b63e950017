// What the classroom's integer methods add to their steps. Numbers are exact strings, as in a step.

/** A variable's or column's name, and its coefficient. */
type Term = [name: string, coefficient: string];

/** The bound that sets a node apart from its parent. */
export interface Branch {
  /** The variable that was fractional in the parent. */
  variable: string;
  /** Its value there. */
  value: string;
  /** `<=` rounds it down, and `>=` up. */
  relation: "<=" | ">=";
  /** The whole number that bounds it. */
  side: string;
}

/** A Gomory cut, and the row of the parent's last table that it comes from. */
export interface Cut {
  /** `fractional` where every variable is an integer, and otherwise `mixed`. */
  kind: "fractional" | "mixed";
  /** The number of the row. */
  row: number;
  /** Its basic column, or `undefined` for row 0. */
  basic?: string;
  /** What the row was multiplied by first, if anything. */
  factor?: string;
  /** Its `b`. */
  value: string;
  /** Its nonzero entries in nonbasic columns, whether each column is whole, and its coefficient in the cut. */
  terms: { column: string; entry: string; isWhole: boolean; coefficient: string }[];
  /** The fractional part of `b`. The cut says that the terms add up to at least this. */
  side: string;
  /** The same cut as `terms ≤ side` in the model's variables. Absent if it tells a free variable's halves apart. */
  inVariables?: { terms: Term[]; side: string };
}

/** One linear program of `branch-and-bound` or `gomory`: the relaxation, or an earlier one with one more row. */
export interface Subproblem {
  /** The method that it is part of. */
  method: "branch-and-bound" | "gomory";
  /** From 1, in the order of solving. */
  number: number;
  /** The subproblem whose last table this one goes on from. */
  parent?: number;
  /** `branch-and-bound`: the row that was added. */
  branch?: Branch;
  /** `gomory`: the row that was added. */
  cut?: Cut;
  /** The rule that chose the branch or the cut's row among several. Absent for a choice by hand. */
  chosenBy?: string;
  /** The slacks of earlier branches or cuts that no longer bind, and whose rows were dropped. */
  dropped?: string[];
  /** `gomory`: the constraints that were multiplied to make them whole, each with its factor. */
  scaled?: Term[];
  /** `gomory`: the integer variables whose fractional bounds were rounded inwards. */
  rounded?: string[];
  /** The relaxation is unbounded, so any integer point settles the matter, and there is no `bound`. */
  anyPoint?: true;
  /** Its optimal objective, in the model's own sense. No integer point in it is better. */
  bound?: string;
  /** Its solution. */
  point?: Record<string, string>;
  /** The integer variables that are fractional there. */
  fractional: string[];
  /**
   * What became of it in the end.
   * - `divided`: it has two branches, or a cut.
   * - `integer`: its point is whole, and was the best so far.
   * - `beaten`: it cannot improve on the point of the subproblem `beatenBy`.
   * - `infeasible`: it has no point.
   * - `open`: the solve ended first.
   */
  outcome: "divided" | "integer" | "beaten" | "infeasible" | "open";
  /**
   * The subproblem whose integer point it cannot improve on, and that point's objective. With `byRounding` the bound
   * is better than that, but by less than the 1 by which the objective moves.
   */
  beatenBy?: { number: number; objective?: string; byRounding: boolean };
  /** The open subproblems that its integer point closed. */
  closes?: number[];
}
