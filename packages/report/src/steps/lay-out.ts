// A table with the rows and signs of its layout, as plain data. Reports and the playground both draw from it.
import type { StepLayout } from "@pivotkit/core";
import { difference, signedCell, writeCell } from "./m-number.ts";
import { aimOf } from "./setting.ts";
import type { Sheet } from "./sheets.ts";

export interface LaidOutTable {
  layout: StepLayout;
  /** What the objective of this table is called. */
  objectiveName: string;
  /** Its value. */
  value: string;
  /**
   * The cells, numbered as in a step: row 0 prices the columns, and column 0 has the right-hand sides. In a
   * dictionary they are the constants and coefficients to the right of each `=`.
   */
  cells: readonly (readonly string[])[];
  /** `cj-zj`: the rows Cj and Zj, by column. Row 0 is Cj − Zj. */
  cj?: string[];
  zj?: string[];
}

export type TableOfSheet = Pick<Sheet, "setting" | "step" | "isUnpriced">;

export function layOut(sheet: TableOfSheet): LaidOutTable {
  const { setting, step, isUnpriced } = sheet;
  const { layout } = setting;
  const { name: objectiveName, sign } = aimOf(setting, step);
  const [priced, ...rows] = step.tableau;
  // What a unit of each column adds to the objective; in column 0, the objective negated.
  const gains = isUnpriced ? statedCosts(sheet) : priced.map((cell) => signedCell(sign, cell));
  const value = signedCell(-1, gains[0]);
  const table = { layout, objectiveName, value };
  switch (layout) {
    case "paper":
      return { ...table, cells: step.tableau };
    case "z-row":
      return { ...table, cells: [gains.map((cell) => signedCell(-1, cell)), ...rows] };
    case "cj-zj": {
      const cj = statedCosts(sheet).with(0, "");
      const zj = cj.map((cost, j) => (j === 0 ? value : writeCell(difference(cost, gains[j]))));
      return { ...table, cells: [gains.with(0, ""), ...rows], cj, zj };
    }
    case "dictionary": {
      const solved = rows.map((row) => row.map((cell, j) => signedCell(j === 0 ? 1 : -1, cell)));
      return { ...table, cells: [gains.with(0, value), ...solved] };
    }
  }
}

/** The objective of a table as it is stated, by column; in column 0, its constant negated. */
export function statedCosts({ setting, step: { columns, rowZero } }: TableOfSheet): string[] {
  const { sign } = aimOf(setting, { rowZero });
  const costs = (rowZero === "set-aside" && setting.costsAside) || setting.costs;
  return columns.map((name, j) => {
    const cost = j === 0 ? setting.corner : costs.get(name);
    if (rowZero === "artificials") return cost === undefined ? String(sign) : "0";
    return signedCell(sign, cost ?? (rowZero === "big-m" ? "M" : "0"));
  });
}
