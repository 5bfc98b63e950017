import type { Problem } from "@pivotkit/core";
import { parse } from "@pivotkit/modeling";
import { generateModel } from "../families/families.ts";

/** Beale's example, on which the largest price with the topmost tied row goes round for ever. */
const CYCLING = `
  min -3/4x1 + 150x2 - 1/50x3 + 6x4
  r1: 1/4x1 - 60x2 - 1/25x3 + 9x4 <= 0
  r2: 1/2x1 - 90x2 - 1/50x3 + 3x4 <= 0
  r3: x3 <= 1`;

const BOUNDS = `
  max 3x + 2y - z + w
  4 <= x + y + z <= 9
  x - y + 2w >= 3
  y + z - w >= -2
  x + 2z + w = 5
  1 <= x <= 3
  y <= 4
  -2 <= w <= 2
  free z`;

const UNBOUNDED = "max x + 2y; x + y >= 2; 2x - y >= 1; x - y <= 4";

/** Small models that between them call every hook, and end in every way. */
export function conformanceModels(): Problem[] {
  return [
    { ...parse(CYCLING), name: "Beale's cycling example" },
    { ...parse(BOUNDS), name: "a model with bounds and ranges" },
    { ...parse(UNBOUNDED), name: "an unbounded model" },
    generateModel("klee-minty", 5),
    generateModel("random-dense", 10),
    generateModel("degenerate", 14),
    generateModel("transport", 4),
    generateModel("assignment", 5),
    generateModel("infeasible", 8),
  ];
}
