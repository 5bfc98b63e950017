// Where the programs that the benchmark starts are, once built.
import { mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

const { resolve } = createRequire(import.meta.url);

export function benchFolder(): string {
  return dirname(resolve("@pivotkit/bench/package.json"));
}

export function scriptPath(name: string): string {
  return join(benchFolder(), "dist", "scripts", `${name}.js`);
}

export function commandPath(): string {
  return join(dirname(resolve("pivotkit/package.json")), "dist", "cli.js");
}

let scratch: string | undefined;

/** A path in a temporary folder that is deleted on exit. */
export function scratchPath(name: string): string {
  if (scratch === undefined) {
    const folder = mkdtempSync(join(tmpdir(), "pivotkit-bench-"));
    process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
    scratch = folder;
  }
  return join(scratch, name);
}
