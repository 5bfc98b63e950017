import { defineConfig } from "tsdown";
import library from "../../tsdown.config.ts";
import { browserKernel } from "./build/browser-kernel.ts";

export default defineConfig([
  { ...library, entry: ["src/index.ts", "src/internal.ts"] },
  {
    ...library,
    entry: { browser: "src/index.ts", "browser-internal": "src/internal.ts" },
    dts: false,
    plugins: [browserKernel],
  },
]);
