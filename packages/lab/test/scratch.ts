import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";

/** A folder with the given files that lasts for one test. Returns the path of a name in it. */
export function scratch(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "pivotkit-lab-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return (name = "") => join(folder, name);
}

export async function collect(items) {
  const list = [];
  for await (const item of items) list.push(item);
  return list;
}

/** A run with every required field. */
export function record(fields = {}) {
  return {
    model: "a.lp",
    modelHash: `h${fields.model ?? "a.lp"}`,
    seed: 0,
    contestant: 1,
    rule: "dantzig",
    start: "principal-row",
    status: "optimal",
    labVersion: "1.0.0",
    engineOption: "auto",
    presolve: false,
    exact: true,
    relax: false,
    ...fields,
  };
}
