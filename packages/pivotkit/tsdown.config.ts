import { fileURLToPath } from "node:url";
import license from "rollup-plugin-license";
import { defineConfig, type Rolldown, type UserConfig } from "tsdown";
import library from "../../tsdown.config.ts";
import { leanChevrotain } from "../modeling/build/lean-chevrotain.ts";
import { withoutSourceKernel } from "../sparse/build/without-source-kernel.ts";
import { bundleDependencies, loadedOnUse, loadOnUse } from "./load-on-use.ts";

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** The root's tsconfig maps each package to its source, so that bundles split module by module. */
const fromSource = { ...library, tsconfig: "../../tsconfig.json", fixedExtension: false };

/** The command needs nothing from node_modules. */
const command: UserConfig = {
  ...fromSource,
  platform: "node",
  dts: false,
  minify: true,
  deps: { alwaysBundle: () => true, onlyBundle: false },
};

/** Writes the licences of the dependencies that a bundle holds. */
const notices = (path: string) => license({ thirdParty: { output: here(`${path}.licenses.txt`) } });

const entry = ["src/index.ts", "src/output.ts"];

/** The library with its sibling packages built in, for an install straight from the Git repository. */
const standalone = (outDir: string, plugins: Rolldown.Plugin[]): UserConfig => ({
  ...fromSource,
  entry,
  outDir,
  platform: "browser",
  deps: { alwaysBundle: (id) => id !== "fraction.js", neverBundle: ["fraction.js"], onlyBundle: false },
  plugins: [...plugins, leanChevrotain, notices(`${outDir}/index`)],
});

export default defineConfig([
  { ...library, entry },
  // dist/cli.js only loads the program. Each has a build of its own, so that they share no chunks to load.
  { ...command, entry: ["src/cli.ts"] },
  { ...command, entry: ["src/cli/write-code-cache.ts"], outDir: "dist/code-cache" },
  { ...command, entry: ["src/cli/program.ts"], format: "cjs", plugins: [loadOnUse(), notices("dist/cli")] },
  { ...command, entry: ["src/cli/compare-worker.ts"], plugins: [loadOnUse()] },
  {
    ...command,
    entry: loadedOnUse,
    format: "cjs",
    plugins: [leanChevrotain, bundleDependencies(here("../modeling/src/index.ts")), notices("dist/parsers")],
  },
  standalone("dist/standalone", []),
  { ...standalone("dist/standalone-browser", [withoutSourceKernel]), dts: false },
]);
