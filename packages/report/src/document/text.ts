// Renders blocks as aligned plain text.
import { type Block, gridOf, type Inline, type RenderOptions, spansOf, type Table } from "./document.ts";
import { columnWidths, splitIntoPanels } from "./panels.ts";
import { displayWidth, escapeTerminal } from "./terminal.ts";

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
      return block.items.map((item) => wrap(item, "- ", options)).join("\n");
    case "table":
      return textTable(block, options);
  }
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

function wrap(inline: Inline, bullet: string, options: RenderOptions): string {
  const room = (options.width ?? Infinity) - bullet.length;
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
  return bullet + lines.map(({ text }) => text).join(`\n${" ".repeat(bullet.length)}`);
}

/** Splits at spaces, except those within a name or number. */
function wordsOf(inline: Inline): Inline[][] {
  const words: Inline[][] = [[]];
  for (const span of spansOf(inline)) {
    (span.kind ? [span.text] : span.text.split(" ")).forEach((text, position) => {
      if (position > 0) words.push([]);
      words[words.length - 1].push({ ...span, text });
    });
  }
  return words;
}

function textTable(table: Table, options: RenderOptions): string {
  const grid = gridOf(table).map((line) => line.map((cell) => painted(cell, options)));
  const widths = columnWidths(grid.map((line) => line.map(({ width }) => width)));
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
    const lines = grid.flatMap((cells, line) => {
      const text = join((column) => pad(cells[column], column)).trimEnd();
      return table.linesBelow?.includes(table.head ? line - 1 : line) ? [text, rule] : [text];
    });
    return lines.join("\n");
  };
  return panels.map(panelText).join("\n\n");
}
