// Renders blocks as LaTeX that pdflatex compiles in one pass. Tables are cut to the page's size here,
// since TeX would let them run off it.
import { type Block, gridOf, type Inline, type Span, spansOf, type Table } from "./document.ts";
import { escapeLatex } from "./latex-escape.ts";
import { columnWidths, splitIntoPanels } from "./panels.ts";

export const LATEX_OPENING: string = String.raw`\documentclass{article}
\usepackage[margin=2cm]{geometry}
\usepackage{array}
\setlength{\parindent}{0pt}
\setlength{\parskip}{1ex}
\raggedright
\begin{document}`;

export const LATEX_CLOSING: string = String.raw`\end{document}`;

// Widths are in digits, which are half an em.
const PAGE_WIDTH = 96;
const CELL_PADDING = 2.5;
/** A wider cell wraps. */
const MAX_CELL_WIDTH = 36;
/** How many lines of a table, with fractions in each, fill a page. */
const PAGE_LINES = 32;
/** A word may break after this many characters. */
const MAX_WORD_LENGTH = 16;

const FRACTION = /^(-?)(\d+)\/(\d+)$/;

export function latexBlock(block: Block): string {
  switch (block.kind) {
    case "heading":
      return `\\subsection*{${latexInline(block.text)}}`;
    case "paragraph":
      return latexInline(block.text);
    case "list": {
      if (block.depths) return latexTree(block.items, block.depths);
      const items = block.items.map((item) => `\\item ${latexInline(item)}\n`);
      return items.length > 0 ? `\\begin{itemize}\n${items.join("")}\\end{itemize}` : "";
    }
    case "table":
      return latexTable(block);
  }
}

/** Lists nest only four deep, so each item is a paragraph with its own margin. */
function latexTree(items: readonly Inline[], depths: readonly number[]): string {
  const line = (item: Inline, k: number): string =>
    `{\\leftskip=${1.5 * (depths[k] + 1)}em \\noindent\\llap{$\\bullet$\\enspace}${latexInline(item)}\\par}`;
  return items.map(line).join("\n");
}

function latexInline(inline: Inline): string {
  return spansOf(inline).map(latexSpan).join("");
}

function latexSpan({ text, style, kind }: Span): string {
  let latex: string;
  if (kind === "number" && isMathematics(text)) latex = `$${latexNumber(text)}$`;
  else if (kind === "name") latex = latexName(text);
  else latex = breakable(text);
  return style && style !== "muted" ? `{\\bfseries\\boldmath ${latex}}` : latex;
}

/** Whether a number is short enough to set unbroken, and has only the characters of a number or of `2-3M`. */
function isMathematics(text: string): boolean {
  return /^[-+\d./eM()≈∞ ]+$/.test(text) && numberWidth(text) <= MAX_CELL_WIDTH;
}

function latexNumber(text: string): string {
  return text
    .replace(/\(?(\d+)\/(\d+)\)?/g, "\\frac{$1}{$2}")
    .replace(/e\+?(-?\d+)/g, "\\times10^{$1}")
    .replaceAll("≈", "{\\approx}")
    .replaceAll("∞", "\\infty ");
}

function latexName(name: string): string {
  const [, letter, index = ""] = /^([a-zA-Z])(\d{1,6})?$/.exec(name) ?? [];
  if (/^([CZ]j|CB)$/.test(name)) return `$${name[0]}_${name[1]}$`;
  if (letter) return `$${letter}${index && `_{${index}}`}$`;
  return `\\textit{${breakable(name)}}`;
}

function breakable(text: string): string {
  const pieces = text.split(new RegExp(`(\\S{${MAX_WORD_LENGTH}})(?=\\S)`, "u"));
  return pieces.map((piece, k) => escapeLatex(piece) + (k % 2 === 1 ? "\\allowbreak%\n{}" : "")).join("");
}

function numberWidth(text: string): number {
  const [, sign, numerator, denominator] = FRACTION.exec(text) ?? [];
  if (numerator) return 1.6 * sign.length + 0.8 * Math.max(numerator.length, denominator.length) + 0.5;
  // A fraction beside M is built up too, and is no wider than the longer of its parts.
  const line = text.replace(/\(?(\d+)\/(\d+)\)?/g, (_, above, below) =>
    above.length > below.length ? above : below,
  );
  const operators = line.replace(/^-|[\d./()]/g, "").length;
  return line.length + (line.startsWith("-") ? 0.6 : 0) + 1.5 * operators + (line.includes("e") ? 2 : 0);
}

/** An estimate that errs on the wide side. */
function cellWidth(cell: Inline): number {
  let width = 0;
  for (const { text, kind } of spansOf(cell)) {
    if (kind === "number" && isMathematics(text)) width += numberWidth(text);
    else for (const character of text) width += characterWidth(character);
  }
  return width;
}

function characterWidth(character: string): number {
  if (/[\d a-ln-vx-z.,:;()/_-]/.test(character)) return 1.05;
  return escapeLatex(character).includes("U+") ? 9.5 : 1.8;
}

function latexTable(table: Table): string {
  const grid = gridOf(table);
  const cellWidths = grid.map((line) => line.map(cellWidth));
  const widths = columnWidths(cellWidths);
  if (widths.length === 0) return "";
  const padded = widths.map((width) => Math.min(width, MAX_CELL_WIDTH) + CELL_PADDING);
  const heights = cellWidths.map((line) =>
    Math.ceil(line.reduce((a, b) => Math.max(a, b), 1) / MAX_CELL_WIDTH),
  );
  // The lines of a page are found as the columns of a panel are, with the head as their key.
  const pages = splitIntoPanels(heights, table.head ? 1 : 0, PAGE_LINES);
  return splitIntoPanels(padded, table.keyColumns ?? 1, PAGE_WIDTH)
    .flatMap((columns) => pages.map((lines) => tabular(table, grid, widths, columns, lines)))
    .join("\n\n");
}

function tabular(
  table: Table,
  grid: Inline[][],
  widths: number[],
  columns: number[],
  lines: number[],
): string {
  const layout = columns.map((column, k) => {
    const bar = k < columns.length - 1 && table.linesAfter?.includes(column);
    return columnType(widths[column], table.align?.[column] === "right") + (bar ? "|" : "");
  });
  const body = lines.map((line) => {
    const row = table.head ? line - 1 : line;
    const cells = columns.map((column) => latexInline(grid[line][column]));
    return `${cells.join(" & ")} \\\\${row < 0 || table.linesBelow?.includes(row) ? " \\hline" : ""}\n`;
  });
  return `{\\renewcommand{\\arraystretch}{1.35}\\begin{tabular}{${layout.join("")}}\n${body.join("")}\\end{tabular}}\\smallskip`;
}

function columnType(width: number, right: boolean): string {
  if (width <= MAX_CELL_WIDTH) return right ? "r" : "l";
  return `>{\\${right ? "raggedleft" : "raggedright"}\\arraybackslash}p{${MAX_CELL_WIDTH / 2}em}`;
}
