// The verify, convert, generate and rules commands, and the help.
import { cpSync, linkSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { builtInRules, solve } from "pivotkit";
import { generateModel } from "pivotkit/lab";
import { describe, expect, test } from "vitest";
import manifest from "../package.json";
import { CLI, EXAMPLES, scratchFolder } from "./places.ts";
import { outputOf, pivotkit } from "./run-command.ts";

const scratch = scratchFolder();
const WORKSHOP = join(EXAMPLES, "workshop.lp");
const optimumOf = (model) => `${solve(model).objective}`;

describe("generate", () => {
  test("writes the library's model, in any format", () => {
    const optimum = optimumOf(generateModel("practice-first-phase", 3, 7));
    for (const format of ["algebraic", "mps"]) {
      const { stdout } = pivotkit(["generate", "practice-first-phase", "3", "--seed", "7", "--to", format]);
      expect(optimumOf(stdout)).toBe(optimum);
    }
  });

  test.each([
    [["practise"], /The families are .*practice-unbounded/s],
    [["practice-unbounded", "9"], /from 2 to 4, not 9/],
  ])("refuses %j", (args, message) => {
    expect(pivotkit(["generate", ...args])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(message),
    });
  });
});

describe("verify", () => {
  const json = JSON.stringify(solve(readFileSync(WORKSHOP)));
  const check = (input) => pivotkit(["verify", WORKSHOP, "-"], { input });

  test("accepts a result, even as PowerShell saves it", () => {
    expect(check(json)).toMatchObject({ status: 0, stdout: expect.stringMatching(/^Valid/) });
    expect(check(Buffer.from(`\ufeff${json}\r\n`, "utf16le")).status).toBe(0);
  });

  test("rejects a changed one with exit code 1, and says why", () => {
    const outcome = check(json.replace('"4100"', '"4101"'));
    expect(outcome).toEqual({ status: 1, stdout: expect.stringMatching(/^Rejected.*4101/s), stderr: "" });
  });

  test("says what it did not check", () => {
    const { stdout } = check(pivotkit(["solve", WORKSHOP, "--json", "--sensitivity"]).stdout);
    expect(stdout).toMatch(/^Not checked: .*basis.*sensitivity/m);
  });

  test("reads every digit of a number", () => {
    expect(check(json.replace('"4100"', "4100.00000000000000000000")).status).toBe(0);
    expect(check(json.replace('"4100"', "4100.00000000000000000001")).status).toBe(1);
  });

  test.each(["objective", "obj\\u0065ctive"])("refuses the repeated key %s", (key) => {
    const outcome = check(json.replace("{", `{ "${key}": "9999",`));
    expect(outcome).toMatchObject({ status: 2, stderr: expect.stringMatching(/"objective" comes twice/) });
  });

  test("takes a file that is not JSON as bad input", () => {
    expect(check(json.slice(0, 50))).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/not a result/),
    });
  });
});

describe("convert", () => {
  test.each([
    ["out.lp", [], /^max/],
    ["out put.MPS", [], /^ROWS$/m],
    ["out.json", [], /^\{/],
    ["cplex.lp", ["--to", "cplex"], /^Subject To$/im],
    ["out.mps.gz", [], /^\x1f\x8b/], // eslint-disable-line no-control-regex
  ])("writes %s %j", (name, flags, look) => {
    expect(pivotkit(["convert", WORKSHOP, name, ...flags], { cwd: scratch }).status).toBe(0);
    const bytes = readFileSync(join(scratch, name));
    expect(bytes.toString("latin1")).toMatch(look);
    expect(optimumOf(bytes)).toBe("4100");
  });

  test("writes the dual and the standard form to stdout", () => {
    const dual = pivotkit(["convert", WORKSHOP, "-", "--dual"]).stdout;
    expect([dual.match(/^m(in|ax)/m)[0], optimumOf(dual)]).toEqual(["min", "4100"]);
    expect(optimumOf(pivotkit(["convert", WORKSHOP, "-", "--standard-form"]).stdout)).toBe("-4100");
  });

  test("loses nothing when it fails", () => {
    const cwd = join(scratch, "safe");
    const files = { "model.lp": "max x; c: x <= 1 # keep", "bad.lp": "max x*y", "old.mps": "old" };
    mkdirSync(join(cwd, "folder.mps"), { recursive: true });
    for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
    linkSync(join(cwd, "model.lp"), join(cwd, "link.lp"));
    const before = readdirSync(cwd);
    for (const [input, output, message] of [
      ["model.lp", "./model.lp", /is the input/],
      ["model.lp", "link.lp", /is the input/],
      ["bad.lp", "old.mps", /line 1/],
      ["model.lp", "folder.mps", /is a folder/],
      ["model.lp", "nowhere/out.mps", /no such file or folder/],
      ["model.lp", "out.xyz", /--to/],
    ]) {
      const outcome = pivotkit(["convert", input, output], { cwd });
      expect(outcome).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
    }
    expect(readdirSync(cwd)).toEqual(before);
    for (const [name, text] of Object.entries(files))
      expect(readFileSync(join(cwd, name), "utf8")).toBe(text);
  });
});

test("rules lists every built-in rule", () => {
  const listed = pivotkit(["rules"]).stdout.match(/(?<=^- )\S+/gm);
  expect(listed).toEqual(builtInRules.map(({ name }) => name));
});

test("the bundle runs far from node_modules, with a code cache that is missing or useless", () => {
  const copy = join(scratch, "bundle");
  cpSync(dirname(CLI), copy, { recursive: true });
  writeFileSync(join(copy, "package.json"), '{ "type": "module" }');
  const solveThere = () => outputOf(process.execPath, [join(copy, "cli.js"), "solve", WORKSHOP]);
  const cache = join(copy, "code-cache");
  for (const file of readdirSync(cache)) writeFileSync(join(cache, file), "not V8's");
  expect(solveThere()).toContain("Objective: 4100");
  rmSync(cache, { recursive: true });
  expect(solveThere()).toContain("Objective: 4100");
});

describe("help", () => {
  test("--help names every command, and --version the release", () => {
    const { status, stdout } = pivotkit(["--help"]);
    expect(status).toBe(0);
    for (const name of ["solve", "verify", "convert", "compare", "rules"])
      expect(stdout).toContain(`\n  ${name}`);
    expect(pivotkit(["--version"]).stdout).toBe(`${manifest.version}\n`);
  });

  test.each([
    [[], /^Usage/],
    [["slove"], /Did you mean solve/],
    [["diet.lp"], /pivotkit solve diet\.lp/],
    [["verify", "diet.lp"], /missing required argument/],
  ])("%j is a usage error", (args, message) => {
    expect(pivotkit(args)).toEqual({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
  });
});
