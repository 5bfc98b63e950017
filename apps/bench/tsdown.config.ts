import { defineConfig } from "tsdown";

export default defineConfig({
  entry: ["src/main.ts", "src/scripts/*.ts"],
  tsconfig: "../../tsconfig.base.json",
  platform: "node",
  target: "node20",
  fixedExtension: false,
  dts: false,
});
