import type { Vertex } from "../model.ts";
import type { WorkingModel } from "./working-model.ts";

/**
 * What postsolve does about one reduction. It turns an optimal vertex of the model after the reduction into
 * an optimal vertex of the model before it, and any nonsingular basis into a nonsingular basis. Even a fixed
 * nonbasic variable is given the side that its reduced cost calls for, since its two bounds may come from
 * different rows.
 */
export abstract class UndoStep {
  /** The step recorded before this one, and so undone after it. */
  earlier: UndoStep | null = null;

  abstract undo(model: WorkingModel, vertex: Vertex): void;
}
