// Renders blocks as aligned plain text.
import { type Block, gridOf, type Inline, type RenderOptions, spansOf, type Table } from "./document.ts";
import { columnWidths, splitIntoPanels } from "./panels.ts";
import { displayWidth, escapeTerminal } from "./terminal.ts";

/** The columns that a result is laid out for. */
export const REPORT_WIDTH = 100;

/** With less room than this, a column that wraps is better off in a panel of its own. */
const NARROWEST_WRAP = 24;

const GAP = "  ";
const BAR = " │ ";

/** Text that may hold colour codes, and the columns it takes. */
interface Painted {
  text: string;
  width: number;
}

export function textBlock(block: Block, options: RenderOptions): string {
  switch (block.kind) {
    case "heading":
      return wrap(
        spansOf(block.text).map((span) => ({ style: "strong", ...span })),
        "",
        options,
      );
    case "paragraph":
      return wrap(block.text, "", options);
    case "list":
      if (block.depths) return textTree(block.items, block.depths, options);
      return block.items.map((item) => wrap(item, "- ", options)).join("\n");
    case "table":
      return textTable(block, options);
  }
}

function textTree(items: readonly Inline[], depths: readonly number[], options: RenderOptions): string {
  /** For each depth, whether the latest item there has a sibling still to come. */
  const continues: boolean[] = [];
  const lines = items.map((item, k) => {
    const depth = depths[k];
    continues[depth] = depths.find((other, later) => later > k && other <= depth) === depth;
    const guides = continues.slice(1, depth + 1).map((goesOn) => (goesOn ? "│  " : "   "));
    const hanging = guides.join("");
    const bullet = depth === 0 ? "" : hanging.slice(0, -3) + (continues[depth] ? "├─ " : "└─ ");
    return wrap(item, bullet, options, hanging);
  });
  return lines.join("\n");
}

function painted(inline: Inline, { paint }: RenderOptions): Painted {
  const result = { text: "", width: 0 };
  for (const { text, style } of spansOf(inline)) {
    const safe = escapeTerminal(text);
    result.text += style && paint && safe ? paint(safe, style) : safe;
    result.width += displayWidth(safe);
  }
  return result;
}

function wrap(
  inline: Inline,
  bullet: string,
  options: RenderOptions,
  hanging = " ".repeat(bullet.length),
): string {
  const lines = linesOf(inline, (options.width ?? Infinity) - bullet.length, options);
  return bullet + lines.map(({ text }) => text).join(`\n${hanging}`);
}

function linesOf(inline: Inline, room: number, options: RenderOptions): Painted[] {
  const lines: Painted[] = [];
  for (const word of wordsOf(inline)) {
    const { text, width } = painted(word, options);
    const line = lines.at(-1);
    if (line && line.width + 1 + width <= room) {
      line.text += ` ${text}`;
      line.width += 1 + width;
    } else {
      lines.push({ text, width });
    }
  }
  return lines;
}

/** Splits at spaces, except those within a name, a number, or a term such as `3 x`. */
function wordsOf(inline: Inline): Inline[][] {
  const words: Inline[][] = [[]];
  const spans = spansOf(inline).filter(({ text }) => text !== "");
  spans.forEach((span, k) => {
    const isInTerm = span.text === " " && spans[k - 1]?.kind === "number" && spans[k + 1]?.kind;
    (span.kind || isInTerm ? [span.text] : span.text.split(" ")).forEach((text, position) => {
      if (position > 0) words.push([]);
      words[words.length - 1].push({ ...span, text });
    });
  });
  return words;
}

/** Whether a table, as text, is within the width of a report. */
export function fitsReport(table: Table): boolean {
  const widths = widthsOf(gridOf(table).map((line) => line.map((cell) => painted(cell, {}))));
  return widths.reduce((sum, width) => sum + width + GAP.length, 0) <= REPORT_WIDTH + GAP.length;
}

function widthsOf(grid: readonly Painted[][]): number[] {
  return columnWidths(grid.map((line) => line.map(({ width }) => width)));
}

/** For each row of a table, its lines of cells: one, unless its last cell wraps. */
function paintedRows(table: Table, options: RenderOptions): Painted[][][] {
  const cells = gridOf(table);
  const grid = cells.map((line) => line.map((cell) => painted(cell, options)));
  if (!table.wraps) return grid.map((line) => [line]);
  const others = widthsOf(grid).slice(0, -1);
  const room = others.reduce((left, width) => left - width - GAP.length, options.width ?? Infinity);
  const blanks = others.map(() => painted("", options));
  return grid.map((line, row) =>
    linesOf(cells[row][others.length], Math.max(room, NARROWEST_WRAP), options).map((last, k) => [
      ...(k === 0 ? line.slice(0, -1) : blanks),
      last,
    ]),
  );
}

function textTable(table: Table, options: RenderOptions): string {
  const rows = paintedRows(table, options);
  const widths = widthsOf(rows.flat());
  const gapAfter = (column: number): string => (table.linesAfter?.includes(column) ? BAR : GAP);
  const spaced = widths.map((width, column) => width + gapAfter(column).length);
  const panels = splitIntoPanels(spaced, table.keyColumns ?? 1, (options.width ?? Infinity) + GAP.length);

  const pad = ({ text, width }: Painted, column: number): string => {
    const padding = " ".repeat(widths[column] - width);
    return table.align?.[column] === "right" ? padding + text : text + padding;
  };
  const panelText = (columns: number[]): string => {
    const join = (cell: (column: number) => string): string =>
      columns.map((column, k) => (k > 0 ? gapAfter(columns[k - 1]) : "") + cell(column)).join("");
    const rule = join((column) => " ".repeat(widths[column]))
      .replaceAll(" ", "─")
      .replaceAll("│", "┼");
    const lines = rows.flatMap((row, k) => {
      const texts = row.map((cells) => join((column) => pad(cells[column], column)).trimEnd());
      return table.linesBelow?.includes(table.head ? k - 1 : k) ? [...texts, rule] : texts;
    });
    return lines.join("\n");
  };
  return panels.map(panelText).join("\n\n");
}
