import workerpool from "workerpool";
import { type Job, JobRunner } from "./job.ts";

/**
 * Makes the current worker thread take runs from `runExperiment`. Only an application that bundles this
 * package needs it: it calls this in a module of its own, and passes that module as `workerFile`.
 */
export function serveRuns(): void {
  // A promise or timer that a rule left behind may fail during another rule's run, which must not be blamed.
  process.on("uncaughtException", () => {});
  const runner = new JobRunner();
  workerpool.worker({
    run: (job: Job) => runner.run(job),
    loadRule: async (spec: string) => {
      await runner.loadRule(spec);
    },
  });
}
