import { Lane } from "./lane.ts";

/** Reads and highlights. It never solves or runs a rule, so the editor answers however long a solve takes. */
export const readingLane: Lane = new Lane();
/** Finds the answer and its analysis. */
export const answerLane: Lane = new Lane();
/** Does the work of whichever other view is open. */
export const viewLane: Lane = new Lane();
