// Our files in glpsol, lp_solve and HiGHS, and their files in our readers: the optimum must agree.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import loadHighs from "highs";
import { afterAll, describe, expect, test } from "vitest";
import { parse, solveByTableau, write } from "../src/index.ts";
import { AWKWARD_NAMES, madeFeasible, problems } from "./problems.ts";

const folder = mkdtempSync(join(tmpdir(), "pivotkit-formats-"));
const [input, output] = [join(folder, "in"), join(folder, "out")];
afterAll(() => rmSync(folder, { recursive: true }));

const highs = await loadHighs();

const optimum = (problem) => solveByTableau(problem, { relax: true }).objective?.valueOf();

const solvable = fc
  .sample(problems({ names: AWKWARD_NAMES }), Number(process.env.SAMPLES ?? 60))
  .map(madeFeasible)
  .filter((problem) => optimum(problem) !== undefined);

const withoutConstant = (problem) => ({ ...problem, objective: { ...problem.objective, constant: 0 } });

/** GLPK's MPS has no OBJSENSE, and gives the constant the opposite sign. */
const forGlpkMps = solvable.filter(({ objective }) => objective.sense === "min").map(withoutConstant);

function run(command, problem, format, ...options) {
  const { text } = write(problem, { format });
  writeFileSync(input, text);
  rmSync(output, { force: true });
  const { stdout, stderr } = spawnSync(command, options, { encoding: "utf8" });
  return { stdout, log: text + stdout + stderr };
}

test("the sample is large enough", () => {
  expect(solvable.length).toBeGreaterThan(25);
});

describe("glpsol", () => {
  test.each([
    ["cplex", "--lp", solvable],
    ["mps", "--freemps", forGlpkMps],
  ])("solves our %s", (format, flag, sample) => {
    for (const problem of sample) {
      const { stdout, log } = run("glpsol", problem, format, flag, input, "-w", output);
      expect(stdout, log).toMatch(/OPTIMAL/);
      const value = /^s bas .* (\S+)$/m.exec(readFileSync(output, "utf8"))[1];
      expect(Number(value), log).toBeCloseTo(optimum(problem), 6);
    }
  });

  test.each([
    ["--wlp", solvable],
    ["--wfreemps", forGlpkMps],
    ["--wmps", forGlpkMps],
  ])("writes with %s what we read", (flag, sample) => {
    for (const problem of sample) {
      run("glpsol", problem, "cplex", "--lp", input, "--check", flag, output);
      const text = readFileSync(output, "utf8");
      expect(optimum(parse(text)), text).toBeCloseTo(optimum(problem), 6);
    }
  });
});

describe("lp_solve", () => {
  test.each([
    ["lpsolve", "-lp", solvable],
    ["mps", "-fmps", solvable.map(withoutConstant)],
  ])("solves our %s", (format, flag, sample) => {
    for (const problem of sample) {
      const { stdout, log } = run("lp_solve", problem, format, "-S1", flag, input);
      const value = /Value of objective function: (\S+)/.exec(stdout)?.[1];
      expect(Number(value), log).toBeCloseTo(optimum(problem), 5);
    }
  });

  test.each(["-wlp", "-wfmps"])("writes with %s what we read", (flag) => {
    for (const problem of solvable) {
      run("lp_solve", problem, "lpsolve", "-S1", "-parse_only", input, flag, output);
      const text = readFileSync(output, "utf8");
      expect(optimum(parse(text)), text).toBeCloseTo(optimum(problem), 6);
    }
  });
});

describe("HiGHS", () => {
  test.each([
    ["cplex", "lp"],
    ["mps", "mps"],
  ])("solves our %s, and writes what we read", (format, theirs) => {
    for (const problem of solvable) {
      const { text } = write(problem, { format });
      const model = highs.createModel({ format: theirs, data: text });
      try {
        model.options.set({ output_flag: false });
        model.run();
        expect(model.getObjectiveValue(), text).toBeCloseTo(optimum(problem), 6);
        const written = model.exportModel(theirs);
        expect(optimum(parse(written)), written).toBeCloseTo(optimum(problem), 6);
      } finally {
        model.dispose();
      }
    }
  });
});
