// The floating-point form that presolve and the simplex methods share.
//
// Variables 0 … columns − 1 are the model's own. Variable columns + i is the activity of row i, so the
// constraints read Ax − r = 0 and every side is a bound. Duals y and reduced costs d = c − Aᵀy have the
// signs of a minimum; the reduced cost of row i's activity is y[i].

/** Minimise `cost · x` subject to `lower ≤ (x, Ax) ≤ upper`, with A stored by column and free of zeros. */
export interface FloatModel {
  readonly rows: number;
  readonly columns: number;
  /** Column j owns the entries from `columnStart[j]` up to `columnStart[j + 1]`. */
  readonly columnStart: Int32Array;
  readonly entryRow: Int32Array;
  readonly entryValue: Float64Array;
  /** Length `columns + rows`. The activities cost nothing, except in iterative refinement. */
  readonly cost: Float64Array;
  /** Length `columns + rows`; an absent bound is infinite. */
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

export const BASIC = 0;
export const AT_LOWER = 1;
export const AT_UPPER = 2;
/** Nonbasic, with no bound to rest on. */
export const AT_ZERO = 3;

/** One of the four codes above for each variable, activities included. Exactly `rows` of them are BASIC. */
export type BasisStatus = Uint8Array;

/** A basic solution. */
export interface Vertex {
  readonly basis: BasisStatus;
  /** Length `columns + rows`. */
  readonly values: Float64Array;
  /** Length `columns + rows`; the last `rows` are the duals. */
  readonly reducedCosts: Float64Array;
}

/** Where a floating-point solve ended, with what is needed to work its proof out again exactly. */
export type FloatSolution = Vertex &
  (
    | { readonly status: "optimal" }
    | {
        readonly status: "infeasible";
        /**
         * Weights on the basic variables, zero elsewhere: negative where one is below its lower bound,
         * positive where above its upper. With these as the only costs, the duals are `farkas`.
         */
        readonly violation: Float64Array;
        /** A multiplier per row: positive takes the row's lower side. */
        readonly farkas: Float64Array;
      }
    | {
        readonly status: "unbounded";
        /** The nonbasic variable that can move for ever, in the direction of its entry in `ray`. */
        readonly entering: number;
        /** Length `columns + rows`. */
        readonly ray: Float64Array;
      }
    /** Rounding defeated the method. The basis is the last one reached. */
    | { readonly status: "failed" }
  );
