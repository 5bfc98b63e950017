import license from "rollup-plugin-license";
import { defineConfig } from "tsdown";
import library from "../../tsdown.config.ts";

// Chevrotain is built in: it is then one file to load, and its need of Node 22 (for its grammar checks) is not ours.
export default defineConfig({
  ...library,
  entry: ["src/index.ts", "src/internal.ts"],
  inputOptions: { resolve: { mainFields: ["module", "main"] } },
  deps: { onlyBundle: [/chevrotain/] },
  plugins: [license({ thirdParty: { output: "dist/index.licenses.txt" } })],
});
