// Renders blocks as GitHub-flavoured Markdown.
import { type Block, gridOf, type Inline, type Span, spansOf, type Table } from "./document.ts";
import { columnWidths } from "./panels.ts";
import { displayWidth, escapeTerminal } from "./terminal.ts";

/**
 * Inline markup, and what would make a link of `http://…`, `www.…` or an address. An opening bracket is
 * harmless with none to close it, and escaped it would start displayed mathematics in some dialects.
 */
const MARKUP = /[\\`*_\]<>|~&$#@]|:(?=\/\/)|(?<=www)\./gi;
/** The narrowest delimiter cell that every reader takes. */
const MIN_COLUMN_WIDTH = 3;

function escapeMarkdown(text: string): string {
  return escapeTerminal(text).replace(MARKUP, "\\$&");
}

export function markdownBlock(block: Block): string {
  switch (block.kind) {
    case "heading":
      return `### ${markdownInline(block.text)}`;
    case "paragraph":
      return markdownLine(block.text);
    case "list":
      return block.items
        .map((item, k) => `${"  ".repeat(block.depths?.[k] ?? 0)}- ${markdownLine(item)}`)
        .join("\n");
    case "table":
      return markdownTable(block);
  }
}

function markdownInline(inline: Inline): string {
  return spansOf(inline).map(markdownSpan).join("");
}

function markdownSpan({ text, style }: Span): string {
  const escaped = escapeMarkdown(text);
  return style && style !== "muted" ? escaped.replace(/\S(.*\S)?/, "**$&**") : escaped;
}

/** Text at the start of a line, where more could open a list or a code block. */
function markdownLine(inline: Inline): string {
  return markdownInline(inline)
    .trimStart()
    .replace(/^[-+]/, "\\$&")
    .replace(/^(\d+)([.)])(?= |$)/, "$1\\$2");
}

function markdownTable(table: Table): string {
  const grid = gridOf({ ...table, head: table.head ?? [] }).map((line) => line.map(markdownInline));
  const widths = columnWidths(grid.map((line) => line.map(displayWidth))).map((width) =>
    Math.max(width, MIN_COLUMN_WIDTH),
  );
  const isRight = (column: number): boolean => table.align?.[column] === "right";
  const [head, ...rows] = grid.map((line) =>
    line.map((cell, column) => {
      const padding = " ".repeat(widths[column] - displayWidth(cell));
      return isRight(column) ? padding + cell : cell + padding;
    }),
  );
  const delimiters = widths.map((width, column) => "-".repeat(width - 1) + (isRight(column) ? ":" : "-"));
  return [head, delimiters, ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}
