import { defineConfig } from "tsdown";

export default defineConfig({
  cwd: process.cwd(),
  entry: ["src/index.ts"],
  tsconfig: "../../tsconfig.base.json",
  platform: "neutral",
  target: "es2023",
  dts: true,
});
