// Builds the published library, the command, and the library for an install from Git.
//
// The command, dist/cli.js, loads Chevrotain, the gzip reader and the lab only when a run uses them, and the
// build saves V8's code cache for the rest. That cache suits only the release of Node that made it, so it
// serves a clone or an install from Git, and is left out of the published package.
//
// The root package is private, but is also named pivotkit, so that `npm install git+…` gives the command and
// the library under their usual names. Its `prepare` script builds them, and it lists the dependencies that
// stay outside the standalone bundle.
import { fileURLToPath } from "node:url";
import license from "rollup-plugin-license";
import { defineConfig, type Rolldown, type UserConfig } from "tsdown";
import root from "../../package.json" with { type: "json" };
import library from "../../tsdown.config.ts";
import { browserKernel } from "../sparse/build/browser-kernel.ts";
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

const entry = ["src/index.ts", "src/output.ts", "src/data.ts", "src/async.ts", "src/async-worker.ts"];

/** Entries that need Node. */
const nodeEntry = ["src/lab.ts", "src/async-node.ts", "src/async-node-worker.ts"];

/** What an install from the Git repository has beside it: Node's modules and the root's dependencies. */
const isInstalled = (id: string): boolean =>
  id.startsWith("node:") || Object.keys(root.dependencies).some((name) => `${id}/`.startsWith(`${name}/`));

/** The library with its sibling packages built in, for an install straight from the Git repository. */
const standalone = (outDir: string, plugins: Rolldown.Plugin[]): UserConfig => ({
  ...fromSource,
  entry,
  outDir,
  platform: "browser",
  deps: { alwaysBundle: (id) => !isInstalled(id), neverBundle: isInstalled, onlyBundle: false },
  plugins: [...plugins, notices(`${outDir}/index`)],
});

export default defineConfig([
  { ...library, entry: [...entry, ...nodeEntry], deps: { neverBundle: /^node:/ } },
  // dist/cli.js only loads the program. Each has a build of its own, so that they share no chunks to load.
  { ...command, entry: ["src/cli.ts"] },
  { ...command, entry: ["src/cli/write-code-cache.ts"], outDir: "dist/code-cache" },
  { ...command, entry: ["src/cli/program.ts"], format: "cjs", plugins: [loadOnUse(), notices("dist/cli")] },
  { ...command, entry: ["src/cli/compare-worker.ts"], plugins: [loadOnUse()] },
  {
    ...command,
    entry: loadedOnUse,
    format: "cjs",
    plugins: [bundleDependencies(here("../modeling/src/index.ts")), notices("dist/parsers")],
  },
  {
    ...standalone("dist/standalone", []),
    // The lab starts its threads from run-worker.js, which it expects beside itself.
    entry: [...entry, ...nodeEntry, { "run-worker": "../lab/src/runner/worker.ts" }],
  },
  { ...standalone("dist/standalone-browser", [browserKernel]), dts: false },
]);
