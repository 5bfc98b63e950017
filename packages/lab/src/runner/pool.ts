// The worker threads. Users' code runs only there, so whatever it does costs one run and one thread at most.
import { accessSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { OptionError } from "@pivotkit/core";
import workerpool from "workerpool";
import { LONGEST_DELAY_MS } from "../rules/guard.ts";
import type { Job } from "./job.ts";
import type { Outcome } from "./run-record.ts";

/** Time to start a thread and to load a rule and a model, none of which a run's own limit covers. */
const LOADING_SECONDS = 30;

/** Twice the time that the pool gives a thread to end before it stops it by force. */
const CLOSING_MS = 2000;

export class Pool {
  private readonly threads: ReturnType<typeof workerpool.pool>;

  constructor(workerFile: URL, maxWorkers: number) {
    // Without its file, every run would be saved as lost.
    accessSync(workerFile);
    // A thread would inherit flags such as --input-type, which Node refuses for a file.
    const execArgv = process.execArgv.filter((flag) => !flag.startsWith("--input-type"));
    const workerThreadOpts = execArgv.length < process.execArgv.length ? { execArgv: [] } : {};
    this.threads = workerpool.pool(fileURLToPath(workerFile), {
      maxWorkers,
      workerType: "thread",
      workerThreadOpts,
    });
  }

  /** @throws OptionError if the rule cannot be loaded. */
  async checkRule(spec: string): Promise<void> {
    try {
      await this.threads.exec("loadRule", [spec]).timeout(LOADING_SECONDS * 1000);
    } catch (cause) {
      const { name, message } = cause as Error;
      if (name === "OptionError") throw new OptionError(message);
      const fault =
        name === "TimeoutError" ? `It was still loading after ${LOADING_SECONDS} s.` : describeCrash(message);
      throw new OptionError(`The rule ${spec} could not be loaded. ${fault}`, { cause });
    }
  }

  /** Never throws: a thread that dies or hangs is replaced, and that is the run's outcome. */
  async run(job: Job): Promise<Outcome> {
    const { timeLimit = Infinity } = job.settings;
    const delay = Math.min((timeLimit + LOADING_SECONDS) * 1000, LONGEST_DELAY_MS);
    try {
      return await this.threads.exec("run", [job]).timeout(delay);
    } catch (error) {
      const { name, message } = error as Error;
      if (name !== "TimeoutError") {
        return {
          status: "error",
          message: `The run of rule "${job.rule}" was lost. ${describeCrash(message)}`,
        };
      }
      return {
        status: "limit",
        limit: "time",
        message: `The run was cut off after the time limit of ${timeLimit} s.`,
      };
    }
  }

  async close(): Promise<void> {
    // The pool would wait for ever for a thread that had already died while idle.
    await this.threads.terminate(true, CLOSING_MS).catch(() => {});
  }
}

function describeCrash(message: string): string {
  const exitCode = /exitCode: `(\d+)`/.exec(message)?.[1];
  if (exitCode !== undefined) return `Its thread exited with code ${exitCode}.`;
  return `Its thread stopped: ${message.replace("Workerpool Worker error: ", "")}`;
}
