import { execFileSync } from "node:child_process";
import { expect, it } from "vitest";
import { scratch } from "./scratch.ts";

const RUNS_PER_READING = 500;
const READINGS = 14;
/** A single reading may be 250 kB too high, so each end of the sweep counts the lowest of this many. */
const WINDOW = 4;
/** A row that was kept would take several hundred. */
const MOST_BYTES_PER_RUN = 100;

/** Compiled code comes and goes on the same heap, at moments that depend on the machine's load. */
const QUIET_HEAP = ["--expose-gc", "--no-opt", "--no-flush-bytecode", "--single-threaded-gc"];

/** A rule that now and then fails, with its thread's live heap as the message. */
const gauge = (keep) => `
  const kept = [];
  let solves = 0;
  export default {
    name: "gauge",
    createState() {
      if (${keep}) kept.push(new Array(40).fill(solves));
      if (++solves % ${RUNS_PER_READING} === 0) throw (gc(), process.memoryUsage().heapUsed);
    },
    entering: (columns) => columns[0],
  };`;

const sweep = (keep) => `
  import { runExperiment } from "${new URL("../dist/index.js", import.meta.url)}";
  const [rule, out] = process.argv.slice(2);
  const experiment = { models: ["transport:3"], rules: [rule], repeats: 1e5 };
  const heaps = { worker: [], main: [] };
  const kept = [];
  for await (const run of runExperiment(experiment, { out, workers: 1 })) {
    if (${keep}) kept.push(run);
    if (!run.message) continue;
    heaps.worker.push(Number(run.message.split(" ").pop()));
    heaps.main.push((gc(), process.memoryUsage().heapUsed));
    if (heaps.main.length === ${READINGS}) break;
  }
  console.log(JSON.stringify(heaps));`;

/** The growth of each thread's heap, in bytes a run. With `keep`, both threads leak on purpose. */
function growth({ keep }) {
  const path = scratch({ "gauge.mjs": gauge(keep), "sweep.mjs": sweep(keep) });
  const files = ["sweep.mjs", "gauge.mjs", "runs.csv"].map((name) => path(name));
  const heaps = JSON.parse(execFileSync(process.execPath, [...QUIET_HEAP, ...files]).toString());
  return [heaps.main, heaps.worker].map((readings) => {
    expect(readings).toHaveLength(READINGS);
    const rise = Math.min(...readings.slice(-WINDOW)) - Math.min(...readings.slice(0, WINDOW));
    return rise / ((READINGS - WINDOW) * RUNS_PER_READING);
  });
}

it("holds steady memory over a long sweep, in the runner and in its worker", () => {
  expect(Math.max(...growth({ keep: false }))).toBeLessThan(MOST_BYTES_PER_RUN);
});

it("would notice a thread that kept its runs", () => {
  expect(Math.min(...growth({ keep: true }))).toBeGreaterThan(MOST_BYTES_PER_RUN);
});
