// Times a command from its start to its exit. GNU time, where installed, reports its peak memory.
import { spawn, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import type { Attempt } from "../solvers/solver.ts";
import { failed, type Measurement, timedOut } from "./measurement.ts";
import { scratchPath } from "./places.ts";

export interface Command {
  argv: string[];
  /** Finds the answer once the command has ended, off the clock. */
  describe(stdout: string): Omit<Attempt, "ms"> | Promise<Omit<Attempt, "ms">>;
}

let hasGnuTime: boolean | undefined;

export async function runCommand({ argv, describe }: Command, limitSeconds: number): Promise<Measurement> {
  hasGnuTime ??= spawnSync("time", ["-f", "%M", "true"]).status === 0;
  const memoryFile = scratchPath("peak-memory");
  const ending = await runToEnd(
    hasGnuTime ? ["time", "-q", "-f", "%M", "-o", memoryFile, ...argv] : argv,
    limitSeconds,
  );
  if (ending.ms >= limitSeconds * 1000) return timedOut(limitSeconds);
  try {
    const peakMb = hasGnuTime ? Number(readFileSync(memoryFile, "utf8")) / 1024 : undefined;
    return { ...(await describe(ending.stdout)), ms: ending.ms, runs: 1, peakMb };
  } catch (error) {
    return failed(ending.stderr.trim().split("\n").at(-1) || String(error));
  }
}

function runToEnd(
  [program, ...args]: string[],
  limitSeconds: number,
): Promise<{ ms: number; stdout: string; stderr: string }> {
  return new Promise((resolve, reject) => {
    const start = performance.now();
    // In a group of its own, so that ending it also ends the program that `time` started.
    const child = spawn(program, args, { detached: true, stdio: ["ignore", "pipe", "pipe"] });
    const kill = (): void => {
      if (child.pid !== undefined && child.exitCode === null && child.signalCode === null)
        process.kill(-child.pid, "SIGKILL");
    };
    const timer = setTimeout(kill, limitSeconds * 1000 + 1);
    const stdout: Buffer[] = [];
    const stderr: Buffer[] = [];
    process.on("exit", kill);
    child.stdout.on("data", (chunk: Buffer) => stdout.push(chunk));
    child.stderr.on("data", (chunk: Buffer) => stderr.push(chunk));
    child.on("error", reject);
    child.on("close", () => {
      const ms = performance.now() - start;
      clearTimeout(timer);
      process.off("exit", kill);
      resolve({ ms, stdout: Buffer.concat(stdout).toString(), stderr: Buffer.concat(stderr).toString() });
    });
  });
}
