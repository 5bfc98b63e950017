import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { CLI, EXAMPLES, scratchFolder } from "./places.ts";
import { pivotkit } from "./run-command.ts";

const TINY = "min 2x+3y; x+y=4";
const scratch = scratchFolder();
const solveJson = (...args) => JSON.parse(pivotkit(["solve", ...args, "--json"]).stdout);

function saved(name, content) {
  writeFileSync(join(scratch, name), content);
  return join(scratch, name);
}

describe("answers", () => {
  test("plain output starts with the status, and has no colour in a pipe", () => {
    const { status, stdout, stderr } = pivotkit(["solve", "examples/paper.lp"]);
    expect([status, stderr]).toEqual([0, ""]);
    expect(stdout).toMatch(/^Status: optimal\n\nObjective: 265\/8 \(33\.125\)\n/);
    expect(stdout).not.toContain("\x1b");
  });

  test("--doubles repeats the exact answer in plain numbers", () => {
    const { stdout } = pivotkit(["solve", "-e", "max x; c: 5x <= 34", "--doubles"]);
    const { exact, objective, doubles } = JSON.parse(stdout);
    expect([exact, objective]).toEqual([true, "34/5"]);
    expect(doubles).toEqual({
      objective: 6.8,
      values: { x: 6.8 },
      duals: { c: 0.2 },
      reducedCosts: { x: 0 },
    });
  });

  test("--activities adds each constraint's activity and slack", () => {
    const { stdout } = pivotkit([
      "solve",
      "-e",
      "max x + y; a: x + y <= 4; b: 2x + 2y <= 11",
      "--activities",
    ]);
    expect(stdout).toMatch(/Constraint +Activity +Slack +Shadow price\n[^]*\nb +8 +3 +0\n/);
  });

  test("JSON has every key of an optimum", () => {
    expect(solveJson("-e", TINY)).toMatchObject({
      status: "optimal",
      exact: true,
      objective: "8",
      values: { x: "4", y: "0" },
      duals: { c1: "2" },
      reducedCosts: { x: "0", y: "1" },
      stats: { engine: "tableau", start: "principal-row", solveMs: expect.any(Number) },
      warnings: [],
    });
  });

  test("--float gives numbers, and no claim of a proof", () => {
    expect(solveJson("-e", TINY, "--float")).toMatchObject({ objective: 8, exact: false });
  });

  test.each(["infeasible", "unbounded"])("%s is an answer", (name) => {
    const { status, stdout } = pivotkit(["solve", `examples/${name}.lp`]);
    expect([status, stdout.split("\n")[0]]).toEqual([0, `Status: ${name}`]);
  });

  test("a gzipped model comes from standard input", () => {
    expect(pivotkit(["solve", "-"], { input: gzipSync(TINY) }).stdout).toContain("Objective: 8\n");
  });

  test("damaged gzip data is refused", () => {
    const outcome = pivotkit(["solve", "-"], { input: gzipSync(TINY).subarray(0, -6) });
    expect(outcome).toMatchObject({ status: 2, stderr: expect.stringMatching(/damaged or cut short/) });
  });

  test("each -e is a line, and may start with a minus sign", () => {
    expect(solveJson("-e", "-x >= -3; x + y <= 9", "-e", "max x").objective).toBe("3");
  });

  test("a warning goes to stderr once, and into the JSON", () => {
    const { stdout, stderr } = pivotkit(["solve", "-e", "max x + y; x + y < 4", "--json"]);
    expect(stderr.match(/^warning: /gm)).toHaveLength(1);
    expect(JSON.parse(stdout).warnings).toHaveLength(1);
  });

  test("--relax solves an integer model's relaxation, and says so", () => {
    expect(solveJson("-e", "max x; c: 2x <= 3; int x", "--relax")).toMatchObject({
      objective: "3/2",
      relaxed: true,
    });
  });

  test("the method's flags reach the engine", () => {
    const flags = ["--engine", "sparse", "--start", "two-phase", "--rule", "devex", "--rule", "first-row"];
    const { stats } = solveJson("examples/diet.lp", ...flags, "--no-presolve");
    expect(stats).toMatchObject({ engine: "sparse", start: "two-phase" });
    expect(stats.rules.slice(-2)).toEqual(["devex", "first-row"]);
    expect(stats.presolve).toBeUndefined();
  });

  test("a warm start from the optimum needs no pivot", () => {
    const first = solveJson("examples/diet.lp");
    const second = solveJson("examples/diet.lp", "--warm-start", saved("warm.json", JSON.stringify(first)));
    expect(second).toMatchObject({ objective: first.objective, stats: { pivots: { phase1: 0, phase2: 0 } } });
  });

  test("control characters in names are spelled out", () => {
    const model = saved("controls.mps", "ROWS\n N z\nCOLUMNS\n a\x1b[2J\u009bb z 1\nENDATA\n");
    for (const flags of [[], ["--json"], ["--steps"]]) {
      expect(pivotkit(["solve", model, ...flags]).stdout).toContain("a\\u001b[2J\\u009bb");
    }
  });
});

describe("steps", () => {
  test("a bare --steps may come before the file", () => {
    const { stdout } = pivotkit(["solve", "--steps", "examples/paper.lp"]);
    expect(stdout).toMatch(/principal row.*Status: optimal/is);
  });

  test("in LaTeX, the steps and the result are one document", () => {
    const { stdout } = pivotkit(["solve", "examples/paper.lp", "--steps=latex"]);
    expect(stdout).toMatch(/^\\documentclass.*\\frac\{265\}\{8\}.*\\end\{document\}\n$/s);
    expect(stdout.match(/\\begin\{document\}/g)).toHaveLength(1);
  });

  test("in Markdown they are tables", () => {
    expect(pivotkit(["solve", "-e", TINY, "--steps", "markdown"]).stdout).toMatch(/^\| -+/m);
  });

  test("a layout implies them, and leaves the JSON as it is", () => {
    const model = ["-e", "max x1 + x2; x1 + 2x2 <= 6; x1 >= 2"];
    expect(pivotkit(["solve", ...model, "--layout", "cj-zj"]).stdout).toMatch(
      /R2 +-M +a2.*most positive Cj − Zj/s,
    );
    const { stdout, stderr } = pivotkit(["solve", ...model, "--layout", "cj-zj", "--steps", "--json"]);
    expect(JSON.parse(stdout).steps).toEqual(solveJson(...model, "--steps").steps);
    expect(stderr).toContain("--layout is ignored");
  });

  test("in JSON the last table holds the optimum", () => {
    expect(solveJson("examples/paper.lp", "--steps").steps.at(-1).tableau[0][0]).toBe("-265/8");
  });
});

describe("no answer: exit code 1", () => {
  test.each([
    [["examples/cycling.lp", "--rule", "largest-b,dantzig,first-row"], /^Status: cycled.*every 6 pivots/s],
    [["examples/paper.lp", "--max-pivots", "1"], /^Status: limit/],
    [["examples/paper.lp", "--time-limit", "0", "--json"], /"limit": "time"/],
  ])("%j", (args, output) => {
    expect(pivotkit(["solve", ...args])).toMatchObject({ status: 1, stdout: expect.stringMatching(output) });
  });
});

describe("bad input: exit code 2, a message and no stack trace", () => {
  test.each([
    [[], /Give a model/],
    [["missing.lp"], /Cannot read missing\.lp: there is no such file/],
    [["examples"], /it is a folder/],
    [["-e", "min", "x"], /in quotes/],
    [["-e", "max", "x", "+", "y"], /in quotes/],
    [["max x; x + y <= 4"], /no file "max x.* after -e/],
    [["examples/diet.lp", "--steps", "md"], /one model, but "md" follows/],
    [["-e", ""], /empty/],
    [["-e", "max x; c: 2x <= 3; int x", "--steps"], /integer.*--relax/s],
    [["-e", "max x\nc: x*y <= 4\nd: x^2 <= 1"], /line 2, .*\n {2}2 \| c: x\*y <= 4\n +\| +\^[^]*line 3, /],
    [["-e", TINY, "--jsn"], /Did you mean --json/],
    [["-e", TINY, "--start", "third"], /principal-row, two-phase/],
    [["-e", TINY, "--rule", "danzig"], /no rule "danzig".*dantzig/],
    [["-e", TINY, "--time-limit", ""], /number of seconds/],
    [["-e", TINY, "--max-pivots", "1.5"], /whole number/],
    [["-e", TINY, "--steps=latex", "--output-format", "markdown"], /disagree/],
    [["-e", TINY, "--steps", "--float"], /tableau.*sparse/],
    [["-e", TINY, "--warm-start", "examples/diet.lp"], /not a result/],
    [["-e", TINY, "--warm-start", "package.json"], /basis/],
  ])("%j", (args, message) => {
    const { status, stdout, stderr } = pivotkit(["solve", ...args]);
    expect([status, stdout]).toEqual([2, ""]);
    expect(stderr).toMatch(message);
    expect(stderr).not.toMatch(/^\s+at /m);
  });
});

test.each([
  [["--steps=text"], /^warning: .*--steps=text is ignored/],
  [["--steps"], /^$/],
])("%j gives way to --output-format, with a warning if it names a format", (flags, warning) => {
  const { stdout, stderr } = pivotkit(["solve", ...flags, "examples/paper.lp", "--output-format", "latex"]);
  expect(stdout).toContain("\\begin{document}");
  expect(stderr).toMatch(warning);
});

describe("a user's rule", () => {
  const withRule = (hook, ...flags) => {
    const file = saved("rule.mjs", `export default { name: "mine", entering(columns) { ${hook} } };`);
    return pivotkit(["solve", "examples/paper.lp", "--json", "--rule", `bland,${file}`, ...flags]);
  };

  test("runs, and what it logs stays out of the JSON", () => {
    const { stdout, stderr } = withRule(
      'console.log("asked"); setInterval(() => {}, 99); return columns.at(-1);',
    );
    expect(JSON.parse(stdout)).toMatchObject({ objective: "265/8" });
    expect(JSON.parse(stdout).stats.rules.at(-1)).toBe("mine");
    expect(stderr).toContain("asked");
  });

  test.each([
    ['throw new Error("oops");', /Rule "mine" threw in entering: oops/],
    ["return -1;", /Rule "mine" returned -1/],
    ["return (;", /rule\.mjs could not be loaded/],
  ])("%s is reported", (hook, message) => {
    expect(withRule(hook)).toEqual({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
  });

  test("is reported if it never returns", () => {
    // On a slow machine the limit may come before the hook does, and is then doubled.
    let outcome;
    let seconds = 0.25;
    do outcome = withRule("for (;;);", "--time-limit", `${(seconds *= 2)}`);
    while (outcome.status === 1 && /time limit/.test(outcome.stdout + outcome.stderr));
    const stderr = expect.stringMatching(/Rule "mine" did not return from entering/);
    expect(outcome).toEqual({ status: 2, stdout: "", stderr });
  });
});

describe("pipes and signals", () => {
  const names = Array.from({ length: 10_000 }, (_, j) => `x${j}`);
  const wide = saved("wide.lp", `min ${names.join(" + ")}\n${names.join(" + ")} >= 1`);

  test("a long output arrives whole", () => {
    expect(Object.keys(solveJson(wide).values)).toEqual(names);
  });

  test("a reader that stops early causes no error", async () => {
    const child = spawn(process.execPath, [CLI, "solve", wide, "--json"]);
    child.stdout.destroy();
    const [stderr, [status]] = await Promise.all([child.stderr.toArray(), once(child, "close")]);
    expect([status, stderr]).toEqual([0, []]);
  });

  test.skipIf(process.platform === "win32")("Ctrl-C ends a solve that is busy", async () => {
    const rule = saved(
      "busy.mjs",
      'export default { name: "busy", entering() { console.log("go"); for (;;); } };',
    );
    const child = spawn(process.execPath, [CLI, "solve", "-", "--rule", rule, "--time-limit", "30"]);
    child.stdin.end(readFileSync(join(EXAMPLES, "paper.lp")));
    await once(child.stderr, "data");
    child.kill("SIGINT");
    expect(await once(child, "close")).toEqual([null, "SIGINT"]);
  });
});
