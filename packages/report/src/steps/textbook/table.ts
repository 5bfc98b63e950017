// The tables of the textbooks' layouts. As in hand work, each has the ratios and the pivot of the next step.
import { type Inline, nameSpan, type Table } from "../../document/document.ts";
import { type LaidOutTable, layOut, type TableOfSheet } from "../lay-out.ts";
import { cellSpan, marked, phrase } from "../phrases.ts";
import type { Sheet } from "../sheets.ts";
import { CJ_MINUS_ZJ, rowName, term } from "./words.ts";

/** A table of the `z-row`, `cj-zj` or `dictionary` layout. */
export function textbookTable(sheet: TableOfSheet & Pick<Sheet, "next">): Table {
  const table = layOut(sheet);
  const parts = partsOf(sheet, table);
  if (table.layout === "dictionary") return dictionary(parts, table);
  return table.layout === "z-row" ? withZRow(parts, table) : withCjZj(parts, table);
}

interface Parts {
  names: Inline[];
  basis: readonly number[];
  /** The rows other than row 0. */
  equations: number[];
  /** A cell's content, marked if the next step chooses it. */
  mark: (row: number, column: number, content: Inline) => Inline;
  entering?: Inline;
  rowRatios?: readonly (string | null)[];
  columnRatios?: readonly (string | null)[];
}

function partsOf({ step, next }: Pick<Sheet, "step" | "next">, { cells }: LaidOutTable): Parts {
  const chosen = next?.kind === "principal-row" ? { row: next.reason.row, column: 0 } : next;
  const pivot = next?.kind === "pivot" ? next.reason : undefined;
  return {
    names: step.columns.map((name, column) => (column === 0 ? "" : nameSpan(name))),
    basis: step.basis,
    equations: [...cells.keys()].slice(1),
    mark: (row, column, content) =>
      row === chosen?.row && column === chosen.column ? marked(content) : content,
    ...(pivot?.ratios.length && {
      entering: nameSpan(pivot.entering),
      [pivot.stage === "dual" ? "columnRatios" : "rowRatios"]: pivot.ratios,
    }),
  };
}

function withZRow(parts: Parts, { cells, objectiveName }: LaidOutTable): Table {
  const z = nameSpan(objectiveName);
  const rows = [...cells.keys()].map((row) => [
    rowName(row),
    row === 0 ? z : parts.names[parts.basis[row]],
    cellSpan(row === 0 ? "1" : "0"),
    ...entries(parts, cells[row], row),
  ]);
  return tableau(parts, [["row", "basis", z, ...headings(parts)], ...rows], 2, [-1, 0]);
}

function withCjZj(parts: Parts, { cells, cj = [], zj = [] }: LaidOutTable): Table {
  const { names, basis, equations } = parts;
  const lines = [
    ["", "", nameSpan("Cj"), ...entries(parts, cj)],
    ["row", nameSpan("CB"), "basis", ...headings(parts)],
    ...equations.map((row) => [
      rowName(row),
      cellSpan(cj[basis[row]]),
      names[basis[row]],
      ...entries(parts, cells[row], row),
    ]),
    ["", "", nameSpan("Zj"), ...entries(parts, zj)],
    ["", "", CJ_MINUS_ZJ, ...entries(parts, cells[0])],
  ];
  return tableau(parts, lines, 3, [0, equations.length]);
}

function headings({ names, rowRatios }: Parts): Inline[] {
  return [...names.slice(1), "RHS", ...(rowRatios ? ["ratio"] : [])];
}

/** A row from its first variable to its right-hand side, and its ratio. */
function entries({ mark, rowRatios }: Parts, cells: readonly (string | null)[], row = 0): Inline[] {
  const [side, ...others] = cells.map((cell, column) => mark(row, column, cellSpan(cell ?? "")));
  return [...others, side, ...(rowRatios ? [cellSpan(rowRatios[row] ?? "")] : [])];
}

/** Three columns come before the variables, and the last of the `keyColumns` names the row. */
function tableau(parts: Parts, [head, ...rows]: Inline[][], keyColumns: number, linesBelow: number[]): Table {
  const side = parts.names.length + 2;
  if (parts.columnRatios) {
    linesBelow.push(rows.length - 1);
    rows.push([...["", "", ""].with(keyColumns - 1, "ratio"), ...entries(parts, parts.columnRatios)]);
  }
  return {
    kind: "table",
    head,
    rows,
    align: head.map((_, column) => (column === 0 || column === keyColumns - 1 ? "left" : "right")),
    keyColumns,
    linesAfter: [keyColumns - 1, side - 1, side],
    linesBelow,
  };
}

function dictionary(parts: Parts, { cells, objectiveName }: LaidOutTable): Table {
  const { names, basis, equations, mark, entering = "", rowRatios, columnRatios } = parts;
  const basic = new Set(basis);
  const nonbasic = [...names.keys()].filter((column) => !basic.has(column));
  const left = (row: number): Inline => {
    if (row === 0) return nameSpan(objectiveName);
    return basis[row] === 0 ? cellSpan("0") : names[basis[row]];
  };
  const rows = [...equations, 0].map((row): Inline[] => {
    const ratio = rowRatios?.[row];
    return [
      rowName(row),
      [left(row), " ="],
      mark(row, 0, cellSpan(cells[row][0])),
      ...nonbasic.map((column) => mark(row, column, term(cells[row][column], names[column]))),
      ...(rowRatios ? [ratio ? phrase`${entering} ≤ ${cellSpan(ratio)}` : ""] : []),
    ];
  });
  if (columnRatios) rows.push(["", "ratio", "", ...nonbasic.map((j) => cellSpan(columnRatios[j] ?? ""))]);
  const last = nonbasic.length + 2;
  return {
    kind: "table",
    rows,
    align: rows[0].map((_, column) => (column === 0 || column > last ? "left" : "right")),
    keyColumns: 2,
    linesAfter: [last],
    linesBelow: [equations.length - 1],
  };
}
