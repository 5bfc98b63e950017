// `pivotkit solve --proof`
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { marketSplit } from "./market-split.ts";
import { scratchFolder } from "./places.ts";
import { pivotkit } from "./run-command.ts";

const cwd = scratchFolder();
const command = (line) => pivotkit(line.split(" "), { cwd });
const read = (name) => readFileSync(join(cwd, name));

const MODELS = {
  "whole.lp": "max 5x + 4y; 6x + 4y <= 24; x + 2y <= 6; int x, y",
  "linear.lp": "max 5x + 4y; 6x + 4y <= 24; x + 2y <= 6",
  "empty.lp": "min x; x + y <= 1; x + 2y >= 3; int x",
  "unbounded.lp": "max x; x - y <= 1; int x",
  "endless.lp": marketSplit(),
};
for (const [name, content] of Object.entries(MODELS)) writeFileSync(join(cwd, name), content);

test.each([
  ["whole.lp", /proved to be 20/],
  ["linear.lp", /proved to be 21/],
  ["empty.lp", /^Valid/],
])("the proof of %s verifies", (model, verdict) => {
  expect(command(`solve ${model} --proof out.vipr`)).toMatchObject({ status: 0, stderr: "" });
  expect(command(`verify ${model} --proof out.vipr`)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(verdict),
  });
});

test("a name that ends in .gz gets the result's proof, gzipped", () => {
  const { stdout } = command("solve whole.lp --json --proof out.vipr.gz");
  expect(`${gunzipSync(read("out.vipr.gz"))}`).toBe(JSON.parse(stdout).proof);
});

test.each([
  ["unbounded.lp", 0, /not written: .*unbounded/],
  ["endless.lp --max-pivots 50", 1, /not written/],
  ["whole.lp --float", 2, /--float/],
  ["whole.lp --relax", 2, /--relax/],
])("without a proof, the file stays as it was: %s", (rest, status, message) => {
  writeFileSync(join(cwd, "old.vipr"), "old");
  const before = readdirSync(cwd);
  expect(command(`solve ${rest} --proof old.vipr`)).toMatchObject({
    status,
    stderr: expect.stringMatching(message),
  });
  expect([`${read("old.vipr")}`, readdirSync(cwd)]).toEqual(["old", before]);
});

test.each([
  ["endless.lp", /is the input/],
  ["missing/out.vipr", /no such file or folder/],
  [".", /plain file/],
  ["-", /name of a file/],
  ["both.csv --out ./both.csv", /the same file/],
])("the name %s is refused before the search", (name, message) => {
  expect(command(`solve endless.lp --proof ${name}`)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
});
