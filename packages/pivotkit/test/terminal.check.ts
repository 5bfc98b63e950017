// The command on a real terminal, made by util-linux's `script`, and its LaTeX under pdflatex.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { describe, expect, test } from "vitest";
import { CLI, scratchFolder } from "./places.ts";
import { outputOf, pivotkit } from "./run-command.ts";

const scratch = scratchFolder();

function onTerminal(args, settings = {}) {
  const env = { ...process.env, TERM: "xterm", NO_COLOR: "", ...settings };
  const command = `stty cols 50; "${process.execPath}" "${CLI}" ${args}`;
  return outputOf("script", ["--quiet", "--command", command, join(scratch, "typescript")], { env });
}

describe("on a terminal", () => {
  test("the status has a colour, unless NO_COLOR is set", () => {
    expect(onTerminal("solve examples/diet.lp")).toContain("\x1b[32moptimal");
    expect(onTerminal("solve examples/diet.lp", { NO_COLOR: "1" })).not.toContain("\x1b[32m");
  });

  test("tables and sentences fit the width", () => {
    const lines = stripVTControlCharacters(onTerminal("solve examples/paper.lp --steps")).split(/\r*\n/);
    expect(lines.filter((line) => line.length > 50)).toEqual([]);
  });

  test("a slow solve shows its progress, and wipes it before the answer; a pipe gets none", () => {
    const rule = join(scratch, "slow.mjs");
    const pause = "Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 300)";
    writeFileSync(rule, `export default { name: "slow", onPivot: () => ${pause} };`);
    const args = ["solve", "examples/klee-minty.lp", "--rule", rule];
    const shown = onTerminal(args.join(" "));
    expect(shown).toMatch(/Phase 2: pivot \d, [\d.]+ s/);
    expect(shown).toContain("\x1b[1G\x1b[0KStatus: ");
    expect(pivotkit(args).stderr).toBe("");
  });
});

test.each([
  ["examples/paper.lp", "--steps"],
  ["examples/transport.lp"],
  ["examples/infeasible.lp"],
  ["examples/unbounded.lp"],
  ["examples/diet.lp", "--float"],
  ["examples/cycling.lp", "--rule", "first-row"],
  ["examples/paper.lp", "--max-pivots", "1"],
  ["-e", "max α_1 + 木材; c_1: 7α_1 + 1.0000000000000000000000000000000000001木材 <= 1e-30"],
])("the LaTeX for %s %s compiles", (...args) => {
  writeFileSync(join(scratch, "result.tex"), pivotkit(["solve", ...args, "--output-format", "latex"]).stdout);
  const log = outputOf("pdflatex", ["-halt-on-error", "-interaction=nonstopmode", "result.tex"], {
    cwd: scratch,
  });
  expect(log).toContain("Output written on result.pdf");
});
