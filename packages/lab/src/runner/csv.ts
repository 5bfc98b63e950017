// The CSV form of runs. Every row is one line, so a file cut off by a kill is whole up to its last line break.
import { createReadStream } from "node:fs";
import { pipeline } from "node:stream";
import { parse } from "csv-parse";
import { stringify } from "csv-stringify/sync";
import { cannot } from "./file-error.ts";
import type { RunRecord } from "./run-record.ts";

const VERSION = "1";

/** The type of a column, or its possible values. One that ends in `?` may be empty. */
type Kind = "text" | "text?" | "number" | "number?" | "boolean" | "boolean?" | readonly string[];

/** The columns after `version`, in order. */
const COLUMNS: Record<keyof RunRecord, Kind> = {
  model: "text",
  rule: "text",
  start: "text",
  engine: "text?",
  seed: "number",
  status: ["optimal", "infeasible", "unbounded", "cycled", "limit", "error"],
  objective: "number?",
  elimination: "number?",
  phase1: "number?",
  phase2: "number?",
  degeneratePivots: "number?",
  solveMs: "number?",
  largestBits: "number?",
  proved: "boolean?",
  safeguards: "text?",
  limit: "text?",
  message: "text?",
  family: "text?",
  size: "number?",
  rows: "number?",
  columns: "number?",
  contestant: "number",
  shard: "text?",
  engineOption: "text",
  timeLimit: "number?",
  maxPivots: "number?",
  presolve: "boolean",
  exact: "boolean",
  relax: "boolean",
  format: "text?",
  modelHash: "text",
  ruleHash: "text?",
  labVersion: "text",
};

/** A spreadsheet would take such text for a formula. The apostrophe is here so that the escape can be undone. */
const FORMULA_START = /^[\s=+\-@'＝＋－＠]/;

function columnNames(): (keyof RunRecord)[] {
  return Object.keys(COLUMNS) as (keyof RunRecord)[];
}

export function headerLine(): string {
  return stringify([["version", ...columnNames()]]);
}

export function formatRun(run: RunRecord): string {
  // Quotes keep a cell in one piece where a spreadsheet splits on semicolons.
  return stringify([[VERSION, ...columnNames().map((name) => formatCell(run[name]))]], { quoted_match: ";" });
}

function formatCell(value: string | number | boolean | undefined): string {
  if (typeof value !== "string") return String(value ?? "");
  return FORMULA_START.test(value) ? `'${value}` : value;
}

/**
 * The runs in a CSV file, one at a time. A last row that was cut off is left out.
 * @throws OptionError if the file cannot be read or is not a file of runs.
 */
export async function* readRuns(path: string): AsyncGenerator<RunRecord> {
  const parser = parse({
    bom: true,
    skip_empty_lines: true,
    relax_column_count: true,
    max_record_size: 2 ** 20,
  });
  // A failure anywhere in the pipeline is thrown by the loop below.
  pipeline(createReadStream(path), wholeLines, parser, () => {});
  let line = 0;
  try {
    for await (const cells of parser as AsyncIterable<string[]>) {
      if (++line > 1) yield parseRun(cells);
      else if (`${cells.join()}\n` !== headerLine())
        throw new RangeError("it does not have the header of a file of runs");
    }
    if (line === 0) throw new RangeError("it does not have the header of a file of runs");
  } catch (cause) {
    const place = cause instanceof RangeError && line > 1 ? `, line ${line}` : "";
    throw cannot(`read ${path}${place}`, cause);
  }
}

async function* wholeLines(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let rest: Buffer[] = [];
  for await (const chunk of chunks) {
    const end = chunk.lastIndexOf("\n") + 1;
    if (end > 0) {
      yield Buffer.concat([...rest, chunk.subarray(0, end)]);
      rest = [];
    }
    rest.push(chunk.subarray(end));
  }
}

function parseRun([version, ...cells]: string[]): RunRecord {
  const names = columnNames();
  if (version !== VERSION)
    throw new RangeError(`the row has version ${JSON.stringify(version)}, not ${VERSION}`);
  if (cells.length !== names.length) {
    throw new RangeError(`the row has ${cells.length + 1} cells, not ${names.length + 1}`);
  }
  const run: Record<string, unknown> = {};
  names.forEach((name, k) => {
    const kind = COLUMNS[name];
    if (cells[k] === "" && typeof kind === "string" && kind.endsWith("?")) return;
    run[name] = parseCell(cells[k], kind);
    if (run[name] === undefined) throw new RangeError(`${name} cannot be ${JSON.stringify(cells[k])}`);
  });
  return run as unknown as RunRecord;
}

function parseCell(cell: string, kind: Kind): string | number | boolean | undefined {
  if (cell === "") return undefined;
  if (typeof kind !== "string") return kind.find((value) => value === cell);
  if (kind.startsWith("text")) return cell.replace(/^'/, "");
  if (kind.startsWith("number")) return Number.isNaN(Number(cell)) ? undefined : Number(cell);
  return /^(true|false)$/i.test(cell) ? cell.toLowerCase() === "true" : undefined;
}
