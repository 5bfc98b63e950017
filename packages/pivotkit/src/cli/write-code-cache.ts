// The last step of the build: runs the usual kinds of solve, then saves the code that they compiled.
import { writeFileSync } from "node:fs";
import { dirname } from "node:path";
import type { Script } from "node:vm";
import { loadProgram } from "./code-cache.ts";

const ALGEBRA = "max 3x + 2y - z; a: 2x + y + z <= 4; x + 3y - z >= 1.5; x + y + 2z = 3; x <= 1";

const MPS = `NAME sample
ROWS
 N cost
 L a
 G b
 E c
COLUMNS
 x cost -3 a 2
 x b 1 c 1
 y cost -2 a 1
 y b 3 c 1
 z cost 1 a 1
 z b -1 c 2
RHS
 rhs a 4 b 1.5
 rhs c 3
BOUNDS
 UP bounds x 1
ENDATA`;

const scripts = new Map<string, Script>();
const { runCommand } = loadProgram(dirname(import.meta.dirname), (script, path) => scripts.set(path, script));

await runCommand(["solve", "-e", ALGEBRA]);
await runCommand(["solve", "-e", MPS, "--engine", "sparse", "--json"]);
await runCommand(["solve", "-e", MPS, "--float", "--no-presolve"]);
for (const [path, script] of scripts) writeFileSync(path, script.createCachedData());
