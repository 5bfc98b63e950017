import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";

const folder = mkdtempSync(join(tmpdir(), "bench check "));
afterAll(() => rmSync(folder, { recursive: true }));

writeFileSync(join(folder, "mix.lp"), "max 3x + 2y + 1; x + y <= 4; x + 3y <= 6; x <= 3");
writeFileSync(join(folder, "mislabelled.lp"), "min 2x + 3y; x + y = 4");
writeFileSync(
  join(folder, "expected.json"),
  '{ "mislabelled.lp": { "status": "optimal", "objective": "9" } }',
);

const bench = (...args: string[]) =>
  spawnSync(process.execPath, [join(import.meta.dirname, "../dist/main.js"), ...args], { encoding: "utf8" });

function verdicts(suite: string, ...args: string[]): string[] {
  expect(bench(suite, folder, "--out", folder, ...args).status).toBe(0);
  const { rows } = JSON.parse(readFileSync(join(folder, `${suite}.json`), "utf8"));
  return rows.map((row: Record<string, string>) => `${row.model} ${row.solver} ${row.verdict}`);
}

test.each(["warm", "cold"])("%s checks every answer and draws a profile", (suite) => {
  expect(verdicts(suite, "--solvers", "pivotkit,highs")).toEqual([
    "mislabelled pivotkit wrong",
    "mislabelled highs wrong",
    "mix pivotkit right",
    "mix highs right",
  ]);
  expect(existsSync(join(folder, `${suite}.svg`))).toBe(true);
});

test("a run past its limit is ended", () => {
  expect(verdicts("exact", "--solvers", "pivotkit-exact", "--only", "mix", "--limit", "0.001")).toEqual([
    "mix pivotkit-exact timeout",
  ]);
});

test.each([[["warm"]], [["nothing"]], [["warm", join(folder, "absent")]]])(
  "%j is refused in one line",
  (args) => {
    expect(bench(...args)).toMatchObject({ status: 2, stderr: expect.stringMatching(/^error: .*\n$/) });
  },
);

// `pivotkit` is over its budget of 250 kB, as the manual says. It must not grow further unnoticed.
const LARGEST_PIVOTKIT_KB = 280;

test("the browser bundles are no larger than is known", () => {
  expect(bench("bundle", "--out", folder).status).toBe(0);
  const { targets } = JSON.parse(readFileSync(join(folder, "bundle.json"), "utf8"));
  expect(targets).toMatchObject([{ name: "pivotkit" }, { name: "@pivotkit/core", met: true }]);
  expect(targets[0].value).toBeLessThan(LARGEST_PIVOTKIT_KB);
});
