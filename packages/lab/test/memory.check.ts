import { execFileSync } from "node:child_process";
import { expect, it } from "vitest";
import { scratch } from "./scratch.ts";

/** A rule that fails in every thousandth solve, with its thread's live heap as the message. */
const GAUGE = `
  let solves = 0;
  export default {
    name: "gauge",
    createState() {
      if (++solves % 1000 === 0) throw (gc(), process.memoryUsage().heapUsed);
    },
    entering: (columns) => columns[0],
  };`;

const SWEEP = `
  import { runExperiment } from "${new URL("../dist/index.js", import.meta.url)}";
  const [rule, out] = process.argv.slice(2);
  const heaps = [];
  for await (const { message } of runExperiment({ models: ["transport:3"], rules: [rule], repeats: 9000 }, { out, workers: 1 })) {
    if (message) heaps.push({ worker: Number(message.split(" ").pop()), main: (gc(), process.memoryUsage().heapUsed) });
  }
  console.log(JSON.stringify(heaps));`;

it("holds steady memory over a long sweep, in the runner and in its worker", () => {
  const path = scratch({ "gauge.mjs": GAUGE, "sweep.mjs": SWEEP });
  const output = execFileSync(process.execPath, [
    "--expose-gc",
    path("sweep.mjs"),
    path("gauge.mjs"),
    path("runs.csv"),
  ]);
  const heaps = JSON.parse(output.toString());
  expect(heaps.length).toBeGreaterThanOrEqual(8);
  // Under 100 bytes a run over 5,000 runs; a row that was kept would take several hundred.
  for (const thread of ["main", "worker"]) expect(heaps[7][thread] - heaps[2][thread]).toBeLessThan(500_000);
});
