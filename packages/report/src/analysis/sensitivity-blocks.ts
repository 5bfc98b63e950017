// The sensitivity report: a table each for variables, constraints and bounds, then what limits their meaning.
import type {
  ByName,
  ConstraintSensitivity,
  Interval,
  Numeric,
  Sensitivity,
  SideSensitivity,
} from "@pivotkit/core";
import { type Block, type Inline, nameSpan } from "../document/document.ts";
import { valueTable } from "../result/value-table.ts";
import { compactNumber, RELATIONS } from "./algebra.ts";

export function sensitivityBlocks(sensitivity: Sensitivity<Numeric>, all: boolean): Block[] {
  const { variables, constraints, bounds } = sensitivity;
  const variableRows = Object.entries(variables).map(([name, { value, reducedCost, cost, costRange }]) => [
    nameSpan(name),
    ...[value, reducedCost, cost].map(compactNumber),
    ...ends(costRange),
  ]);
  const sideHead = ["Limit", "Slack", "Shadow price", "From", "To"];
  return [
    ...section(
      "Variables",
      "The solution stays optimal while one cost moves within its range.",
      ["Variable", "Value", "Reduced cost", "Cost", "From", "To"],
      variableRows,
    ),
    ...section(
      "Constraints",
      "A shadow price is the objective's change per unit increase of one limit, within its range.",
      ["Constraint", "Activity", ...sideHead],
      sideRows(constraints),
    ),
    ...section(
      "Bounds",
      "A variable's own bound has a price and a range like any constraint.",
      ["Variable", "Value", ...sideHead],
      sideRows(bounds),
    ),
    { kind: "heading", text: "The optimum" },
    { kind: "list", items: remarks(sensitivity) },
    ...(sensitivity.alternative
      ? valueTable("Variable", [["Another optimum", sensitivity.alternative]], all)
      : []),
  ];
}

function section(title: string, explanation: string, head: string[], rows: Inline[][]): Block[] {
  if (rows.length === 0) return [];
  return [
    { kind: "heading", text: title },
    { kind: "table", head, rows, align: head.map((_, column) => (column === 0 ? "left" : "right")) },
    { kind: "paragraph", text: { text: explanation, style: "muted" } },
  ];
}

/** A row for each side. */
function sideRows(entries: ByName<ConstraintSensitivity<Numeric>>): Inline[][] {
  return Object.entries(entries).flatMap(([name, entry]) =>
    (entry.otherSide ? [entry, entry.otherSide] : [entry]).map((side) => [
      nameSpan(name),
      compactNumber(entry.activity),
      ...sideCells(side),
    ]),
  );
}

function sideCells({ side, limit, slack, shadowPrice, range }: SideSensitivity<Numeric>): Inline[] {
  if (side === "none" || limit === null || slack === null) return ["none"];
  const relation = [`${RELATIONS[side]} `, compactNumber(limit)];
  return [relation, compactNumber(slack), compactNumber(shadowPrice), ...ends(range)];
}

function ends({ lower, upper }: Interval<Numeric>): Inline[] {
  return [compactNumber(lower ?? -Infinity), compactNumber(upper ?? Infinity)];
}

function remarks({ degenerate, dependentEquations, unique }: Sensitivity<Numeric>): string[] {
  const degeneracy = degenerate
    ? "It is degenerate: a basic variable or slack is at a bound. Other shadow prices may be just as valid, " +
      "and a price or the solution may hold beyond its range."
    : "It is not degenerate.";
  const dependence =
    "Some equations depend on each other: none can move alone, and their prices are not unique.";
  return [degeneracy, ...(dependentEquations ? [dependence] : []), uniqueness(unique)];
}

function uniqueness(unique: boolean | null): string {
  if (unique === null) return "Whether other optima exist was not decided.";
  return unique ? "It is unique: no other solution is optimal." : "Other optima exist. Here is one.";
}
