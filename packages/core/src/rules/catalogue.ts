// A rule's `terminates` speaks of the rule with the default for each hook it lacks. The default `leaving` is
// lexicographic, under which no choice of improving columns can cycle.
import { bland } from "./bland.ts";
import { firstFractional, mostFractional, pseudocost, reliability, strong } from "./branching.ts";
import { costAware } from "./cost-aware.ts";
import { dantzig } from "./dantzig.ts";
import { devex } from "./devex.ts";
import { blandOnStall } from "./fallback.ts";
import { firstB } from "./first-b.ts";
import { firstRow } from "./first-row.ts";
import { greatestDrop } from "./greatest-drop.ts";
import { greatestImprovement } from "./greatest-improvement.ts";
import { largestB } from "./largest-b.ts";
import { leastEntered } from "./least-entered.ts";
import { leastRecent } from "./least-recent.ts";
import { lexicographic } from "./lexicographic.ts";
import { noScan } from "./no-scan.ts";
import { bestBound, bestEstimate, depthFirst } from "./node-selection.ts";
import { randomEdge } from "./random-edge.ts";
import type { Rule } from "./rule.ts";
import { scaledB } from "./scaled-b.ts";
import { smallestB } from "./smallest-b.ts";
import { steepestEdge } from "./steepest-edge.ts";

/** Every rule that can be chosen by name. */
export const builtInRules: readonly Rule[] = [
  largestB,
  firstB,
  smallestB,
  scaledB,
  dantzig,
  steepestEdge,
  devex,
  greatestImprovement,
  greatestDrop,
  costAware,
  randomEdge,
  leastEntered,
  leastRecent,
  lexicographic,
  firstRow,
  bland,
  noScan,
  blandOnStall,
  mostFractional,
  firstFractional,
  pseudocost,
  strong,
  reliability,
  depthFirst,
  bestBound,
  bestEstimate,
];
