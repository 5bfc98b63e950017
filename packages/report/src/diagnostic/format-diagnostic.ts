// An error or warning for a terminal, with the line at fault and a caret under the place.
import type { Diagnostic, SourceRange } from "@pivotkit/core";
import type { RenderOptions, Style } from "../document/document.ts";
import { displayWidth, escapeTerminal } from "../document/terminal.ts";

/** Where a diagnostic comes from, and how to colour it. */
export interface DiagnosticFormatOptions extends Pick<RenderOptions, "paint"> {
  /** The text that the diagnostic's range points into. Without it no line is quoted. */
  source?: string;
  /** What to call the source. */
  fileName?: string;
}

/** The most columns quoted before a fault, and in all. With the margin they fit 80 columns. */
const EXCERPT = { before: 50, whole: 70 };
const LINE_BREAK = /[\r\n]/;

/** A diagnostic as lines of text: its place and cause, the source line with a caret, and the likely fix. */
export function formatDiagnostic(diagnostic: Diagnostic, options: DiagnosticFormatOptions = {}): string {
  const { severity, message, hint, range } = diagnostic;
  const { source, fileName, paint = (text) => text } = options;
  const style: Style = severity === "error" ? "bad" : "warning";
  const place = [fileName, range && `line ${range.line}, column ${range.column}`].filter(Boolean).join(", ");
  const lines = [
    `${paint(`${severity}:`, style)} ${escapeTerminal(place ? `${place}: ${message}` : message)}`,
  ];
  if (range && source !== undefined) {
    const [before, marked, after] = excerpt(source, range);
    const carets = paint("^".repeat(Math.max(displayWidth(marked), 1)), style);
    const blank = " ".repeat(String(range.line).length);
    lines.push(`  ${paint(`${range.line} |`, "muted")} ${before}${marked}${after}`.trimEnd());
    lines.push(`  ${paint(`${blank} |`, "muted")} ${" ".repeat(displayWidth(before))}${carets}`);
  }
  if (hint) lines.push(`  ${escapeTerminal(hint)}`);
  return `${lines.join("\n")}\n`;
}

/** The parts of a line before, in and after a range. Only the text near the range is looked at. */
function excerpt(source: string, { from, to }: SourceRange): [string, string, string] {
  const reach = 4 * EXCERPT.whole;
  const left =
    source
      .slice(Math.max(from - reach, 0), from)
      .split(LINE_BREAK)
      .at(-1) ?? "";
  const [right] = source.slice(from, from + reach).split(LINE_BREAK);
  const preceding = glyphsOf(left).reverse();
  const following = glyphsOf(right);

  const kept = fitting(preceding, EXCERPT.before);
  const before = (kept.length < preceding.length ? "…" : "") + kept.reverse().join("");
  const shown = fitting(following, EXCERPT.whole - displayWidth(before));
  const marked = shown.slice(0, glyphsOf(right.slice(0, to - from)).length);
  const after = shown.slice(marked.length).join("") + (shown.length < following.length ? "…" : "");
  return [before, marked.join(""), after];
}

/** What to print for each character. A tab becomes spaces, so that the caret's line can match it. */
function glyphsOf(text: string): string[] {
  return Array.from(text, (character) => (character === "\t" ? "  " : escapeTerminal(character)));
}

function fitting(glyphs: string[], room: number): string[] {
  let width = 0;
  return glyphs.filter((glyph) => (width += displayWidth(glyph)) <= room);
}
