// The checks: tests that need the model collections, other solvers, LaTeX, a browser or the npm registry.
import { defineConfig } from "vitest/config";
import tests from "./vitest.config.ts";

const PACKAGING = "packages/pivotkit/test/packaging/*.check.ts";

const project = (name: string, include: string, exclude: string[] = []) => ({
  ...tests,
  test: { ...tests.test, name, include: [include], exclude, testTimeout: 300_000, hookTimeout: 300_000 },
});

export default defineConfig({
  test: {
    projects: [
      project("checks", "{packages,apps}/*/test/**/*.check.ts", [PACKAGING]),
      project("packaging", PACKAGING),
    ],
  },
});
