// What the reader's rule writes to the console, which is sent to the page as it is written.
import type { Reply } from "./protocol.ts";

/** A rule may log at every pivot. */
const MAX_LINES = 200;
const MAX_LINE_LENGTH = 500;

const original = { ...console };

/** Starts an empty log. The browser's own console still gets every line. */
export function captureConsole(): void {
  const lines: string[] = [];
  const send = (): void => postMessage({ logged: lines } satisfies Reply);
  for (const level of ["log", "info", "debug", "warn", "error"] as const) {
    console[level] = (...values: unknown[]) => {
      original[level](...values);
      if (lines.length > MAX_LINES) return;
      lines.push(lines.length < MAX_LINES ? lineOf(values) : "… The rest is in the browser’s console.");
      send();
    };
  }
  send();
}

function lineOf(values: unknown[]): string {
  const line = values.map((value) => (typeof value === "string" ? value : textOf(value, 2))).join(" ");
  return line.length > MAX_LINE_LENGTH ? `${line.slice(0, MAX_LINE_LENGTH)}…` : line;
}

/** Much as a console shows it, to some depth. */
function textOf(value: unknown, depth: number): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "function") return "function";
  if (typeof value !== "object" || value === null || value instanceof Error) return String(value);
  if (depth < 0) return "…";
  if (Symbol.iterator in value) {
    const items: string[] = [];
    for (const item of value as Iterable<unknown>)
      if (items.push(textOf(item, depth - 1)) > MAX_LINE_LENGTH) break;
    return `[${items.join(", ")}]`;
  }
  const fields = Object.entries(value).map(([key, field]) => `${key}: ${textOf(field, depth - 1)}`);
  return `{ ${fields.join(", ")} }`;
}
