// The checks: tests that need the model collections, other solvers, LaTeX or a browser.
import { defineConfig } from "vitest/config";
import tests from "./vitest.config.ts";

export default defineConfig({
  ...tests,
  test: {
    ...tests.test,
    include: ["{packages,apps}/*/test/**/*.check.ts"],
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
