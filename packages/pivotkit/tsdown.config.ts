import { fileURLToPath } from "node:url";
import license from "rollup-plugin-license";
import { defineConfig } from "tsdown";
import library from "../../tsdown.config.ts";

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** The root's tsconfig maps each package to its source, so that bundles split module by module. */
const fromSource = { ...library, tsconfig: "../../tsconfig.json", fixedExtension: false };

const noticesIn = (folder: string): ReturnType<typeof license> =>
  license({ thirdParty: { output: here(`${folder}/THIRD-PARTY-LICENSES.txt`) } });

export default defineConfig([
  library,
  // The command needs nothing from node_modules. What only some runs need is in chunks that load on demand.
  {
    ...fromSource,
    entry: { cli: "src/cli.ts", "compare-worker": "src/cli/compare-worker.ts" },
    platform: "node",
    dts: false,
    minify: true,
    deps: { alwaysBundle: () => true, onlyBundle: false },
    plugins: [noticesIn("dist")],
  },
  // The library with its sibling packages built in, for an install straight from the Git repository.
  {
    ...fromSource,
    outDir: "dist/standalone",
    platform: "browser",
    deps: { alwaysBundle: (id) => id !== "fraction.js", neverBundle: ["fraction.js"], onlyBundle: false },
    plugins: [noticesIn("dist/standalone")],
  },
]);
