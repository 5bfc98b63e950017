import { defineConfig } from "tsdown";
import library from "../../tsdown.config.ts";
import { withoutSourceKernel } from "./build/without-source-kernel.ts";

export default defineConfig([
  library,
  { ...library, entry: { browser: "src/index.ts" }, dts: false, plugins: [withoutSourceKernel] },
]);
