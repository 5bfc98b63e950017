import type { Progress } from "@pivotkit/core";
import { type Signal, signal } from "@preact/signals";
import type { Outcome, Reply, Request, TaskInput, TaskName, TaskOutput } from "../worker/protocol.ts";
import workerPath from "../worker/worker.ts?worker&url";

interface Call {
  request: Request;
  onProgress?: (progress: Progress) => void;
  onOffer?: (output: unknown) => void;
  onOutcome?: (outcome: Outcome<unknown>) => void;
}

let starter: string | undefined;

/** A worker made from a blob inherits the page's content security policy; one made from a file would not. */
function startWorker(): Worker {
  const source = `import ${JSON.stringify(new URL(workerPath, location.href))};`;
  starter ??= URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
  return new Worker(starter, { type: "module" });
}

/**
 * A worker that runs one task at a time. A task cannot be interrupted, so one that is no longer wanted is
 * stopped by replacing the worker. Tasks therefore keep no state that they cannot make again.
 */
export class Lane {
  /** What the reader's rule wrote to the console when it last ran here. */
  readonly logged: Signal<readonly string[]> = signal([]);
  private worker?: Worker;
  private running?: Call;
  private waiting: Call[] = [];
  /** The rule code that the worker has been sent. It may have changed anything there, even the verifier. */
  private ruleCode?: string;

  /** Loads the worker before it is needed. */
  warmUp(): Worker {
    if (this.worker) return this.worker;
    const worker = startWorker();
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if ("progress" in data) this.running?.onProgress?.(data.progress);
      else if ("offer" in data) this.running?.onOffer?.(data.offer);
      else if ("logged" in data) this.logged.value = data.logged;
      else this.finish(data);
    };
    worker.onerror = (event) => {
      this.stopWorker();
      this.finish({
        failure: { kind: "other", message: event.message ?? "The solver could not be loaded." },
      });
    };
    return (this.worker = worker);
  }

  /** Queues a task. The function returned gives it up, allowing it some milliseconds to end by itself. */
  call<Name extends TaskName>(
    name: Name,
    input: TaskInput<Name>,
    onOutcome: (outcome: Outcome<TaskOutput<Name>>) => void,
    onProgress?: (progress: Progress) => void,
    onOffer?: (output: TaskOutput<Name>) => void,
  ): (graceMs: number) => void {
    const call = { request: { name, input }, onOutcome, onProgress, onOffer } as Call;
    this.waiting.push(call);
    this.advance();
    return (graceMs) => {
      call.onOutcome = call.onProgress = call.onOffer = undefined;
      this.waiting = this.waiting.filter((other) => other !== call);
      setTimeout(() => {
        if (this.running !== call) return;
        this.stopWorker();
        this.running = undefined;
        this.advance();
      }, graceMs);
    };
  }

  ask<Name extends TaskName>(name: Name, input: TaskInput<Name>): Promise<Outcome<TaskOutput<Name>>> {
    return new Promise((resolve) => this.call(name, input, resolve));
  }

  private advance(): void {
    if (this.running) return;
    this.running = this.waiting.shift();
    if (!this.running) return;
    const { request } = this.running;
    const { ruleCode } = request.input as { ruleCode?: string };
    if (this.ruleCode !== undefined && this.ruleCode !== ruleCode) this.stopWorker();
    this.ruleCode = ruleCode;
    this.warmUp().postMessage(request);
  }

  private finish(outcome: Outcome<unknown>): void {
    const call = this.running;
    this.running = undefined;
    call?.onOutcome?.(outcome);
    this.advance();
  }

  private stopWorker(): void {
    // A worker that is stopped while it loads may yet report an error, which is no fault of the next task.
    if (this.worker) this.worker.onmessage = this.worker.onerror = null;
    this.worker?.terminate();
    this.worker = this.ruleCode = undefined;
  }
}
