import type { SourceRange } from "@pivotkit/core";

/** Unless everything is asked for, a longer line is cut to this many characters. */
const MAX_LINE_LENGTH = 100;

/** Unless everything is asked for, a statement of more lines keeps only its first and last. */
const MAX_LINES = 4;

type QuotedLine = [number: string, text: string];

/** The lines of a stretch of text. They stay apart, or a comment in one would seem to swallow the next. */
export function quote(source: string, { from, to, line }: SourceRange, all: boolean): QuotedLine[] {
  const lines = source
    .slice(from, to)
    .split(/\r\n?|\n/)
    .map((text, k): QuotedLine => [`${line + k}`, text.replace(/\s+/g, " ").trim()])
    .filter(([, text]) => text !== "");
  if (all) return lines;
  const kept: QuotedLine[] =
    lines.length > MAX_LINES ? [lines[0], ["", "…"], lines[lines.length - 1]] : lines;
  return kept.map(([number, text]) => [number, shortened(text)]);
}

function shortened(text: string): string {
  const characters = [...text];
  if (characters.length <= MAX_LINE_LENGTH) return text;
  const half = MAX_LINE_LENGTH / 2;
  return `${characters.slice(0, half).join("")} … ${characters.slice(-half).join("")}`;
}
