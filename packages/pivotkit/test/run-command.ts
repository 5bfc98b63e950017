import { spawnSync } from "node:child_process";
import { CLI, ROOT } from "./places.ts";

/** Runs a program to its end, by default from the root of the checkout. */
export function run(program, args, options = {}) {
  const defaults = { cwd: ROOT, encoding: "utf8", timeout: 240_000, maxBuffer: 2 ** 28 };
  const { status, stdout, stderr, error } = spawnSync(program, args, { ...defaults, ...options });
  if (error) throw error;
  return { status, stdout, stderr };
}

/** The stdout of a program that must succeed. */
export function outputOf(program, args, options = {}) {
  const { status, stdout, stderr } = run(program, args, options);
  if (status !== 0) throw new Error(`${program} ${args.join(" ")} ended with ${status}:\n${stdout}${stderr}`);
  return stdout;
}

/** Runs the built command. */
export function pivotkit(args, options = {}) {
  return run(process.execPath, [CLI, ...args], options);
}
