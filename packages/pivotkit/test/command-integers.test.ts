import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createSolver, solve } from "pivotkit";
import { describe, expect, test } from "vitest";
import { marketSplit } from "./market-split.ts";
import { CLI, scratchFolder } from "./places.ts";
import { pivotkit } from "./run-command.ts";

// The relaxation gives 21 at (3, 1.5), and the best whole point is (4, 0).
const SMALL = "max 5x + 4y; a: 6x + 4y <= 24; b: x + 2y <= 6; int x, y";

const scratch = scratchFolder();
function saved(name, text) {
  writeFileSync(join(scratch, name), text);
  return join(scratch, name);
}
const solveJson = (...args) => JSON.parse(pivotkit(["solve", ...args, "--json"]).stdout);

test("the library and a kept solver keep integers whole", () => {
  expect(`${solve(SMALL).objective}`).toBe("20");
  const solver = createSolver(SMALL, { exact: false });
  expect(solver.solve().objective).toBe(20);
  solver.setSides("a", { upper: 23 });
  expect(solver.solve().values).toEqual({ x: 3, y: 1 });
});

test("a rule for the search has no part in a linear program", () => {
  for (const engine of ["tableau", "sparse"])
    expect(solve(SMALL, { relax: true, rule: "strong", engine }).stats.rules).not.toContain("strong");
});

describe("solve", () => {
  test("gives the optimum with its bound, and no prices in the report", () => {
    expect(solveJson("-e", SMALL, "--method", "branch-and-cut")).toMatchObject({
      objective: "20",
      values: { x: "4", y: "0" },
      bound: "20",
      gap: 0,
    });
    expect(pivotkit(["solve", "-e", SMALL]).stdout).not.toContain("Shadow price");
  });

  test("--gap stops early, and says how near it is", () => {
    const { status, stdout } = pivotkit(["solve", "-e", marketSplit(), "--gap", "100%"]);
    expect([status, stdout.split("\n")[0]]).toEqual([0, "Status: within 100% of the best"]);
  });

  test("a limit keeps the best point, which --warm-start takes up", () => {
    const { status, stdout } = pivotkit(["solve", "-e", marketSplit(), "--max-pivots", "30000", "--json"]);
    const { limit, best } = JSON.parse(stdout);
    expect([status, limit]).toEqual([1, "pivots"]);
    const again = solveJson(
      "-e",
      marketSplit(),
      "--max-pivots",
      "40",
      "--warm-start",
      saved("best.json", stdout),
    );
    expect(Number(again.best.objective)).toBeLessThanOrEqual(Number(best.objective));
  });

  test.skipIf(process.platform === "win32")("Ctrl-C prints the best point, and exits with 1", async () => {
    // The signal is sent once the search has a point and the thread that listens for it has had ample time.
    const rule = `export default { name: "tell", branch(columns, view) {
      if (view.best < Infinity && performance.now() > (globalThis.due ??= performance.now() + 2000)) {
        globalThis.due = Infinity;
        console.log("ready");
      }
      return columns[0];
    } };`;
    const args = [CLI, "solve", "-e", marketSplit(), "--json", "--rule", saved("tell.mjs", rule)];
    const child = spawn(process.execPath, args, { timeout: 50_000, killSignal: "SIGKILL" });
    child.stderr.once("data", () => child.kill("SIGINT"));
    const [output, [status]] = await Promise.all([child.stdout.toArray(), once(child, "close")]);
    expect(status).toBe(1);
    expect(JSON.parse(output.join(""))).toMatchObject({ limit: "cancelled", best: { values: {} } });
  });

  test("--conflict quotes the lines that cannot hold in whole numbers", () => {
    const { stdout } = pivotkit([
      "solve",
      "-e",
      "min x; far: x <= 9; odd: 2x - 2y = 1; int x, y",
      "--conflict",
    ]);
    expect(stdout).toMatch(/in whole numbers[^]*odd: 2x - 2y = 1/);
    expect(stdout).not.toContain("far");
  });

  test.each([
    [["--exact", "--float"], /cannot be used with/],
    [["--gap", "-1"], /0\.01 or 1%/],
    [["--gap", "5"], /Write 5% or 500%/],
    [["--method", "gomory", "--float"], /branch-and-cut/],
    [["--engine", "tableau"], /--relax/],
    [["--rule", "dantzig"], /pivot hooks/],
  ])("%j is refused", (flags, message) => {
    const { status, stderr } = pivotkit(["solve", "-e", SMALL, ...flags]);
    expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
  });
});

describe("compare", () => {
  const models = [saved("small.lp", SMALL), saved("linear.lp", "max x; x <= 2")];
  const race = (out) =>
    pivotkit(["compare", ...models, "--rule", "strong", "--rule", "depth-first", "--out", out]);

  test("races rules by nodes, names the start that ran, and resumes", () => {
    const out = join(scratch, "runs.csv");
    expect(race(out).stdout).toMatch(/Nodes by model[^]*strong +2\/2[^]*\nnodes +depth-first/);
    expect(readFileSync(out, "utf8")).toMatch(/small\.lp,strong,dual,sparse,0,optimal,20,/);
    expect(race(out).stderr).toContain("holds 4 of the 4 runs");
  });

  test("carries on a file that has no columns for the search", () => {
    const stored = readFileSync(join(import.meta.dirname, "released/stored/experiment.csv"), "utf8");
    const out = saved("older.csv", stored.slice(0, stored.indexOf("\n") + 1));
    expect(race(out).status).toBe(0);
    expect(race(out).stderr).toContain("holds 4 of the 4 runs");
  });
});
