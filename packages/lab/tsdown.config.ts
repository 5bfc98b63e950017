import { defineConfig } from "tsdown";
import library from "../../tsdown.config.ts";

// The runner starts its threads from run-worker.js, which it expects beside itself.
export default defineConfig({
  ...library,
  entry: { index: "src/index.ts", internal: "src/internal.ts", "run-worker": "src/runner/worker.ts" },
  platform: "node",
  fixedExtension: false,
});
