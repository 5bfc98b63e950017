// The floating-point model and its solutions, as the rest of the package sees them. kernel/model.ts describes the form.
import type { Vertex as KernelVertex } from "./kernel/model.ts";

export { AT_LOWER, AT_UPPER, AT_ZERO, BASIC } from "./kernel/codes.ts";
export type { FloatModel } from "./kernel/model.ts";

/** A basic solution, without what the kernel notes on it. */
export type Vertex = Pick<KernelVertex, "basis" | "values" | "reducedCosts">;

/** BASIC, AT_LOWER, AT_UPPER or AT_ZERO for each variable, activities included. Exactly `rows` are BASIC. */
export type BasisStatus = Uint8Array;

/** Where a floating-point solve ended, with what is needed to work its proof out again exactly. */
export type FloatSolution = Pick<Vertex, "basis" | "values" | "reducedCosts"> &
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
