// Ranges beside those of `glpsol --ranges`. GLPK starts from our basis, so degenerate models can be compared too.
import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse, write } from "@pivotkit/modeling";
import { solveSparse } from "@pivotkit/sparse";
import { describe, expect, it } from "vitest";
import { DATA, HAS_DATA, scratchFolder } from "../../pivotkit/test/places.ts";
import { analyze } from "../src/index.ts";
import { forModels, models } from "./models.ts";

const HAS_GLPSOL = spawnSync("glpsol", ["--version"]).status === 0;
const folder = scratchFolder();

/** A basis in the format of `glpsol --ini`. */
function basisFile({ constraints, variables }, { basis }) {
  const resting = ({ lower, upper }, atUpper) => {
    if (lower === null) return upper === null ? "f" : "u";
    return lower === upper ? "s" : atUpper ? "u" : "l";
  };
  const rows = constraints.map((row, i) => {
    const [atLower, atUpper] = ["lower", "upper"].map((side) => basis.constraints[side].includes(row.name));
    return `i ${i + 1} ${atLower || atUpper ? resting(row, atUpper) : "b"} 0 0`;
  });
  const columns = variables.map((column, j) => {
    const [isBasic, atUpper] = ["basic", "upper"].map((list) => basis.variables[list].includes(column.name));
    return `j ${j + 1} ${isBasic ? "b" : resting(column, atUpper)} 0 0`;
  });
  return [`s bas ${rows.length} ${columns.length} f f 0`, ...rows, ...columns, "e o f", ""].join("\n");
}

/** For each constraint and then each variable: its status, the range of its activity and that of its cost. */
function glpsolRanges(problem, result) {
  const { text } = write(
    { ...problem, objective: { ...problem.objective, sense: "min" } },
    { format: "mps" },
  );
  writeFileSync(join(folder, "model.mps"), text);
  writeFileSync(join(folder, "basis.txt"), basisFile(problem, result));
  const options = `--freemps model.mps --${problem.objective.sense} --ini basis.txt --ranges ranges.txt`;
  execFileSync("glpsol", options.split(" "), { cwd: folder });
  const number = (field) => (field === "." ? 0 : Number(field.replace("Inf", "Infinity")));
  const report = readFileSync(join(folder, "ranges.txt"), "utf8");
  return [...report.matchAll(/^ *\d+ \S+ +(BS|N[LUFS]) +(.*)\n +(.*)/gm)].map(([, status, ...lines]) => {
    const [first, second] = lines.map((line) => line.split(/ +/).map(number));
    return { status, activity: [first[3], second[2]], cost: [first[4], second[3]] };
  });
}

/** GLPK prints five decimals. */
function expectSameRange(name, { lower, upper }, theirs) {
  const ours = [Number(lower ?? -Infinity), Number(upper ?? Infinity)];
  const isNear = (end, k) => end === theirs[k] || Math.abs(end - theirs[k]) <= 1e-5 * (1 + Math.abs(end));
  expect(
    ours.every(isNear) && ours.every((end, k) => isFinite(end) === isFinite(theirs[k])),
    `${name}: ${ours} against ${theirs}`,
  ).toBe(true);
}

function compareWithGlpsol(problem, result) {
  const { sensitivity } = analyze(problem, result, { sensitivity: true });
  const lines = [...problem.constraints, ...problem.variables];
  const theirs = glpsolRanges(problem, result);
  expect(theirs).toHaveLength(lines.length);
  lines.forEach(({ name, lower, upper }, k) => {
    const { status, activity, cost } = theirs[k];
    const isVariable = k >= problem.constraints.length;
    if (isVariable) expectSameRange(name, sensitivity.variables[name].costRange, cost);
    const entry = (isVariable ? sensitivity.bounds : sensitivity.constraints)[name];
    if (entry?.side !== { NL: "lower", NU: "upper", NS: "equal" }[status] || !entry) return;
    // GLPK lets one side pass the other.
    if (status === "NL") activity[1] = Math.min(activity[1], upper ?? Infinity);
    if (status === "NU") activity[0] = Math.max(activity[0], lower ?? -Infinity);
    expectSameRange(name, entry.range, activity);
  });
}

describe.skipIf(!HAS_GLPSOL)("the ranges agree with GLPK's", () => {
  it.each([3, 50])("on random models with numbers up to %i", (spread) => {
    // GLPK drops a constraint that has no side, and needs one that has.
    const hasSide = ({ lower, upper }) => lower !== null || upper !== null;
    const problems = models(spread, { rows: 5, columns: 6 })
      .map((problem) => ({ ...problem, constraints: problem.constraints.filter(hasSide) }))
      .filter(({ constraints }) => constraints.some(({ terms }) => terms.some(([, entry]) => entry !== 0)));
    forModels(problems, (problem) => solveSparse(problem), "optimal", 100, compareWithGlpsol);
  });

  it
    .skipIf(!HAS_DATA)
    .each(["afiro", "blend", "boeing2", "capri", "kb2", "recipe", "sc105", "share2b", "vtpbase"])(
    "on %s",
    (name) => {
      const problem = parse(readFileSync(join(DATA, "netlib", `${name}.mps.gz`)));
      compareWithGlpsol(problem, solveSparse(problem));
    },
  );
});
