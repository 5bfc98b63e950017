// Where the tests find things, and where they write.
import { existsSync, mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));
export const CASES = join(ROOT, "packages/pivotkit/test/cases");
export const EXAMPLES = join(ROOT, "examples");
export const CLI = join(ROOT, "packages/pivotkit/dist/cli.js");

/** The folder that holds `netlib` and `infeasible`. Only checks read it. */
export const DATA = process.env.PIVOTKIT_DATA ?? join(ROOT, "../shared");
export const HAS_DATA = existsSync(join(DATA, "netlib"));

/** A new folder outside the checkout, removed when the file's tests have run. */
export function scratchFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "pivotkit-")));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
