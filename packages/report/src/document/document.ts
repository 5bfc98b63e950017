// The format-neutral model that every report is built in. All strings in it are plain text: only the
// renderers know about escapes, so a name from a user's model cannot become markup.

/** The formats that a report can be rendered in. */
export type ReportFormat = "text" | "markdown" | "latex";

/** What a stretch of text means. A terminal may colour it; Markdown and LaTeX embolden all but `muted`. */
export type Style = "strong" | "muted" | "good" | "bad" | "warning";

/** A stretch of text with a meaning. */
export interface Span {
  /** Plain text. */
  text: string;
  /** Its emphasis. */
  style?: Style;
  /** How LaTeX sets it: a `number` such as `-7/2` or `1.5e-9` as mathematics, a `name` in italics. */
  kind?: "number" | "name";
}

/** The content of a paragraph or cell. */
export type Inline = string | Span | readonly Inline[];

export interface Table {
  kind: "table";
  /** The heading of each column. */
  head?: readonly Inline[];
  /** Rows of cells. Cells missing at the end of a row are empty. */
  rows: readonly (readonly Inline[])[];
  /** The alignment of each column. Default `left`. */
  align?: readonly ("left" | "right")[];
  /** How many leading columns repeat when a wide table is split into panels. Default 1. */
  keyColumns?: number;
  /** The rows, counted from 0, that have a line below them. */
  linesBelow?: readonly number[];
  /** The columns, counted from 0, that have a line to their right. */
  linesAfter?: readonly number[];
  /** Text: the last column wraps within the width, and is not split off into a panel. */
  wraps?: boolean;
}

export interface List {
  kind: "list";
  items: readonly Inline[];
  /** For a tree: how deep each item is, from 0. An item belongs to the nearest one above it that is less deep. */
  depths?: readonly number[];
}

/** A part of a report, in no format yet. */
export type Block = { kind: "heading"; text: Inline } | { kind: "paragraph"; text: Inline } | List | Table;

/** How to render a report. */
export interface RenderOptions {
  /** Default `text`. */
  format?: ReportFormat | undefined;
  /**
   * Text: the columns available. Paragraphs wrap and wide tables split into panels. Default 100 for a
   * result without steps, and otherwise no limit.
   */
  width?: number | undefined;
  /** Text: colours a stretch of text, which is already free of control characters. */
  paint?: ((text: string, style: Style) => string) | undefined;
  /** LaTeX: `false` leaves out the preamble, for pasting into a document that loads `array`. */
  standalone?: boolean | undefined;
}

export function spansOf(inline: Inline): Span[] {
  if (typeof inline === "string") return [{ text: inline }];
  return "text" in inline ? [inline] : inline.flatMap(spansOf);
}

export function plainText(inline: Inline): string {
  return spansOf(inline)
    .map(({ text }) => text)
    .join("");
}

/** The name of a variable, constraint or rule. */
export function nameSpan(text: string): Span {
  return { text, kind: "name" };
}

/** A table's head, if it has one, and rows, each with a cell for every column. */
export function gridOf({ head, rows }: Table): Inline[][] {
  const lines = head ? [head, ...rows] : rows;
  const length = lines.reduce((most, line) => Math.max(most, line.length), 0);
  return lines.map((line) => Array.from({ length }, (_, column) => line[column] ?? ""));
}
