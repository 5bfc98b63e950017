import { type Block, formatBlocks, type RenderOptions } from "@pivotkit/report";
import type { Summary } from "../statistics/summary.ts";
import {
  describeSettings,
  failuresTable,
  modelsTable,
  outcomesTable,
  ratiosTable,
  type TextTable,
  workTable,
} from "./tables.ts";

/** Longer lists would push the figures off a screen. The CSV file and the HTML report have more. */
const MOST_MODELS = 20;
const MOST_FAILURES = 10;

/** The summary of an experiment as text, Markdown or LaTeX. */
export function formatSummary(summary: Summary, options: RenderOptions = {}): string {
  const tables = [outcomesTable(summary), workTable(summary), ratiosTable(summary)];
  if (summary.trials.length <= MOST_MODELS) tables.unshift(modelsTable(summary, MOST_MODELS));
  const blocks: Block[] = [
    { kind: "paragraph", text: describeSettings(summary) },
    ...summary.warnings.map((text): Block => ({ kind: "paragraph", text: { text, style: "warning" } })),
    ...(summary.trials.length > 0 ? tables.flatMap(tableBlocks) : []),
    ...failureBlocks(failuresTable(summary, MOST_FAILURES)),
  ];
  return formatBlocks(blocks, options);
}

function tableBlocks({ title, head, rows, textColumns, note }: TextTable): Block[] {
  if (rows.length === 0) return [];
  const align = head.map((_, column) => (column < textColumns ? "left" : "right"));
  return [
    { kind: "heading", text: title },
    { kind: "table", head, rows, align, keyColumns: textColumns },
    ...noteBlocks(note),
  ];
}

/** A list, since a cause is too long for a cell. */
function failureBlocks({ title, rows, note }: TextTable): Block[] {
  if (rows.length === 0) return [];
  const items = rows.map(([contestant, models, cause]) => `${contestant} on ${models}: ${cause}`);
  return [{ kind: "heading", text: title }, { kind: "list", items }, ...noteBlocks(note)];
}

function noteBlocks(note: string | undefined): Block[] {
  return note === undefined ? [] : [{ kind: "paragraph", text: { text: note, style: "muted" } }];
}
