// The indexed variables of an answer, laid out for the page.
import type { Member, Result } from "@pivotkit/core";
import { valueGrid, type ValueTable, valueTables } from "@pivotkit/report/internal";
import { type Shown, shown } from "./shown.ts";

/** One indexed variable. A cell is undefined where the variable has no element. */
export interface PlanTable {
  name: string;
  keyHeadings: readonly string[];
  valueHeadings: readonly Member[];
  rows: { keys: readonly Member[]; values: (string | undefined)[] }[];
  /** How many zeros a list leaves out. */
  zeros: number;
}

/** A longer list leaves out its zeros. */
const MAX_WHOLE_LIST = 30;
const MAX_GRID_CELLS = 100_000;

export function planOf(result: Result): { tables: PlanTable[]; others: string[] } {
  const all = shown(valueTables(result));
  return {
    tables: all.filter(({ subscripts, rows }) => subscripts.length > 0 && rows.length > 0).map(layOut),
    others: all.filter(({ subscripts }) => subscripts.length === 0).map(({ name }) => name),
  };
}

function layOut(table: Shown<ValueTable<string>>): PlanTable {
  const { name, subscripts, rows } = table;
  const nonzeros = rows.filter(({ value }) => value !== "0");
  const grid = valueGrid(table, MAX_GRID_CELLS);
  if (grid && grid.lines.length <= nonzeros.length) {
    const lines = grid.lines.map(({ member, values }) => ({ keys: [member], values }));
    return { name, keyHeadings: [subscripts.join(" × ")], valueHeadings: grid.across, rows: lines, zeros: 0 };
  }
  const listed = subscripts.length === 1 && rows.length <= MAX_WHOLE_LIST ? rows : nonzeros;
  const lines = listed.map(({ index, value }) => ({ keys: index, values: [value] }));
  return {
    name,
    keyHeadings: subscripts,
    valueHeadings: ["Value"],
    rows: lines,
    zeros: rows.length - listed.length,
  };
}
