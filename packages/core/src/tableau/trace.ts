// Turns the moves of a walk into steps, whose tables and reasons are worked out only when they are read.
import { type Rational, rational } from "../numbers/rational.ts";
import type { IndexedProblem } from "../problem/indexed-problem.ts";
import { basicSolution } from "./answer.ts";
import { columnName } from "./form.ts";
import { History } from "./history.ts";
import type { Move } from "./moves.ts";
import { reasonFor } from "./reasons.ts";
import { entry, minusMultiple, type Row } from "./row.ts";
import type { Step, StepTable } from "./step.ts";
import type { Tableau } from "./tableau.ts";
import type { Walk } from "./walk.ts";

/** Returns an array that gains a step for each move of a walk. */
export function traceOf(walk: Walk, model: IndexedProblem): Step[] {
  const { form, first } = walk;
  const { start } = walk.run.stats;
  const history = new History(first);
  const steps: Step[] = [];
  // The cells last read are kept, so that a loop over `step.tableau[i][j]` does not make them each time.
  let shown: { count: number; cells: string[][] } | undefined;

  const rowZero = ({ auxiliary }: Tableau): StepTable["rowZero"] => {
    if (!auxiliary) return "costs";
    return start === "dual" ? "set-aside" : start === "big-m" ? start : "artificials";
  };
  const stepOf = (move: Move, count: number): Step => {
    const table = (): Tableau => history.after(count);
    const step = {
      kind: move.kind,
      ...(move.kind === "pivot" && { row: move.row, column: move.column }),
      get reason() {
        return reasonFor(move, history.after(count - 1), table(), { form, start, sense: model.sense });
      },
      get columns() {
        return table().rows[0].cells.map((_, column) => columnName(form, table(), column));
      },
      get rows() {
        return table().origins.map((origin) => form.standard.constraintNames[origin - 1] ?? "objective");
      },
      get basis() {
        return table().basis.slice();
      },
      get principalRow() {
        return table().principalRow;
      },
      get rowZero() {
        return rowZero(table());
      },
      get tableau() {
        if (shown?.count !== count) shown = { count, cells: cellsOf(table(), start === "big-m") };
        return shown.cells;
      },
      get point() {
        const point = form.pointInModel(basicSolution(table()));
        return Object.fromEntries(model.variableNames.map((name, j) => [name, String(point[j])]));
      },
      get objective() {
        return String(objectiveAt(first.rows[0], table(), model.sense));
      },
    };
    return step as Step;
  };
  walk.onMove = (move) => steps.push(stepOf(move, history.moves.push(move)));
  return steps;
}

function cellsOf({ rows, auxiliary }: Tableau, bigM: boolean): string[][] {
  const texts = (row: Row): string[] =>
    row.cells.map((cell, j) => (cell === 0n ? "0" : String(entry(row, j))));
  const cells = rows.map(texts);
  if (auxiliary) cells[0] = texts(auxiliary).map((text, j) => (bigM ? withM(cells[0][j], text) : text));
  return cells;
}

/** Spells `constant + multiple · M`, as in `2-3M`, `-M` and `1/2+(3/4)M`. */
function withM(constant: string, multiple: string): string {
  if (multiple === "0") return constant;
  const size = multiple.replace("-", "");
  const term = `${size === "1" ? "" : size.includes("/") ? `(${size})` : size}M`;
  if (size !== multiple) return `${constant === "0" ? "" : constant}-${term}`;
  return constant === "0" ? term : `${constant}+${term}`;
}

/** The objective at a table's basic solution. The corner is not that while the solution breaks a row. */
function objectiveAt(costs: Row, { rows, basis }: Tableau, sense: "min" | "max"): Rational {
  let corner: Row = { cells: [costs.cells[0]], denominator: 1n };
  basis.forEach((column, row) => {
    if (column === 0 || !costs.cells[column]) return;
    const value = { cells: [rows[row].cells[0]], denominator: rows[row].denominator };
    corner = minusMultiple(corner, costs.cells[column] * corner.denominator, value);
  });
  return rational(
    sense === "max" ? corner.cells[0] : -corner.cells[0],
    corner.denominator * costs.denominator,
  );
}
