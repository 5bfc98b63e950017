import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it, vi } from "vitest";
import { CLI, EXAMPLES, scratchFolder } from "./places.ts";
import { pivotkit } from "./run-command.ts";

const cwd = scratchFolder();
const compare = (line) => pivotkit(["compare", ...line.split(" ")], { cwd });
const read = (name) => readFileSync(join(cwd, name), "utf8");
const rowsOf = (name) => read(name).trimEnd().split("\n").slice(1);

describe("pivotkit compare", () => {
  it("races every rule with every start, and writes the rows and the report", () => {
    const plugIn = join(EXAMPLES, "pivotkit-rule-partial-pricing");
    const flags = "--start two-phase --start principal-row --out runs.csv --report report.html".split(" ");
    const { status, stdout } = pivotkit(
      ["compare", "klee-minty:6", "transport:3", "--rule", "dantzig,first-row", "--rule", plugIn, ...flags],
      { cwd },
    );
    expect(status).toBe(0);
    expect(stdout).toContain("8 runs: 4 contestants on 2 models.");
    expect(stdout).toMatch(/klee-minty:6 +optimal +63 +63 /);
    expect(rowsOf("runs.csv")).toHaveLength(8);
    expect(read("report.html")).toMatch(/^<!doctype html>.*<svg/s);
  });

  it("resumes after a kill with no row lost or repeated", async () => {
    // The rule hangs in its tenth solve, so that the kill comes in the middle of the sweep.
    const rule = `let solves = 0;
      export default {
        name: "first",
        createState() { while (process.env.HANG && ++solves === 10) solves--; },
        entering: (columns) => columns[0],
      };`;
    writeFileSync(join(cwd, "first.mjs"), rule);
    const line = "transport:3 --repeats 30 --rule ./first.mjs --workers 1 --out killed.csv";
    const child = spawn(process.execPath, [CLI, "compare", ...line.split(" ")], {
      cwd,
      env: { ...process.env, HANG: "1" },
    });
    try {
      await vi.waitFor(() => expect(rowsOf("killed.csv")).toHaveLength(9), { timeout: 40_000 });
    } finally {
      child.kill("SIGKILL");
    }
    await once(child, "exit");
    const before = rowsOf("killed.csv");

    expect(compare(line)).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("holds 9 of the 30 runs"),
    });
    const after = rowsOf("killed.csv");
    expect(after.slice(0, 9)).toEqual(before);
    expect(after.map((row) => Number(row.split(",")[5]))).toEqual([...Array(30).keys()]);
    expect(existsSync(join(cwd, "killed.csv.lock"))).toBe(false);
  });

  it.each([
    ["transport --shard 0/2 --out a.csv", "counts from 1"],
    ["transport --shard half", "such as 2/8"],
    ["transport --rule ./absent.mjs", "no rule file ./absent.mjs"],
    ["transport --out a.csv --report a.csv", "different files"],
    ["transport --report absent/a.html", "Cannot write absent/a.html"],
    ["notes.txt --report notes.txt", "would be lost"],
    ["transport --out notes.txt", "header of a file of runs"],
    ["--merge a.csv --rule bland", "cannot be used with"],
    ["a.csv", "add --merge"],
    ["--merge absent.csv", "Cannot read absent.csv: no such file or directory."],
    ["transport --out absent/a.csv", "Cannot write absent/a.csv: no such file or directory."],
  ])("refuses %s", (line, message) => {
    writeFileSync(join(cwd, "notes.txt"), "max x; x + y <= 1\n");
    expect(compare(line)).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
    expect(read("notes.txt")).toBe("max x; x + y <= 1\n");
  });
});
