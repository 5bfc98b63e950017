// Each solver as a whole process. All of them are given the same uncompressed MPS file.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { toRational } from "@pivotkit/core";
import { write } from "@pivotkit/modeling";
import { loadProblem, type Model, modelFile } from "../models/model.ts";
import { commandPath, scratchPath, scriptPath } from "../running/places.ts";
import type { Command } from "../running/whole-process.ts";
import { highsStatus } from "./highs-status.ts";
import { describeResult } from "./pivotkit.ts";

export function hasEsolver(): boolean {
  return spawnSync("esolver", ["-v"]).error === undefined;
}

export async function commandFor(solver: string, model: Model): Promise<Command> {
  const file = await plainMps(model);
  if (solver === "pivotkit") return pivotkitCommand([file, "--float", "--relax"]);
  if (solver === "pivotkit-exact") return pivotkitCommand([file, "--relax"]);
  if (solver === "highs") return highsCommand(file);
  if (solver === "esolver") return esolverCommand(file, model);
  return { argv: [process.execPath, scriptPath("solve-once"), solver, file], describe: JSON.parse };
}

export function pivotkitCommand(args: string[]): Command {
  return {
    argv: [process.execPath, commandPath(), "solve", ...args, "--json"],
    describe: (stdout) => describeResult(JSON.parse(stdout)),
  };
}

function highsCommand(file: string): Command {
  return {
    argv: [process.execPath, scriptPath("highs-once"), file],
    describe(stdout) {
      if (stdout === "") throw new Error("highs printed nothing.");
      const [status, objective, iterations] = stdout.trim().split(" ").slice(-3).map(Number);
      return { status: highsStatus(status), objective, iterations };
    },
  };
}

/** esolver leaves the objective's constant out of the value that it reports. */
function esolverCommand(file: string, model: Model): Command {
  const solutionFile = scratchPath("esolver.sol");
  rmSync(solutionFile, { force: true });
  return {
    argv: ["esolver", "-O", solutionFile, file],
    async describe() {
      const solution = readFileSync(solutionFile, "utf8");
      const value = /Value = (\S+)/.exec(solution)?.[1];
      if (value === undefined)
        return { status: /status = (\w+)/.exec(solution)?.[1].toLowerCase() ?? "error" };
      const constant = (await loadProblem(model)).objective?.constant ?? 0;
      const objective = toRational(toRational(value).add(toRational(constant)));
      return { status: "optimal", objective: objective.valueOf(), exactObjective: objective.toFraction() };
    },
  };
}

async function plainMps(model: Model): Promise<string> {
  const file = modelFile(model);
  if (/\.mps$/i.test(file)) return file;
  const copy = scratchPath(`${createHash("sha1").update(file).digest("hex")}.mps`);
  if (existsSync(copy)) return copy;
  if (/\.mps\.gz$/i.test(file)) writeFileSync(copy, gunzipSync(readFileSync(file)));
  else writeFileSync(copy, write(await loadProblem(model), { format: "mps" }).text);
  return copy;
}
