// Keeps a dependency out of the command's start-up until one of its exports is first read. `parse` is
// synchronous, so it cannot wait for an `import()`; the dependency becomes a CommonJS file to `require`.
import type { Rolldown } from "tsdown";

/** Each costs more to load than a small solve does, and only some models need it. */
const DEPENDENCIES = [
  {
    file: "chevrotain",
    source: "chevrotain",
    names: ["createToken", "EmbeddedActionsParser", "EOF", "Lexer"],
  },
  { file: "gunzip", source: "fflate/browser", names: ["Gunzip"] },
];

const PREFIX = "load-on-use:";

/** The entries of the build that makes the files. */
export const loadedOnUse: Record<string, string> = Object.fromEntries(
  DEPENDENCIES.map(({ file }) => [file, PREFIX + file]),
);

const dependencyOf = (id: string) => DEPENDENCIES.find(({ file }) => id === PREFIX + file);

/** For the build that makes the files. The dependencies are resolved as `importer` would find them. */
export function bundleDependencies(importer: string): Rolldown.Plugin {
  return {
    name: "bundle-dependencies",
    resolveId(id, from) {
      if (dependencyOf(id)) return id;
      return from?.startsWith(PREFIX) ? this.resolve(id, importer) : null;
    },
    load(id) {
      const dependency = dependencyOf(id);
      return dependency && `export { ${dependency.names} } from "${dependency.source}";`;
    },
  };
}

/** For the command's build: replaces each dependency by getters that require its file. */
export function loadOnUse(): Rolldown.Plugin {
  return {
    name: "load-on-use",
    resolveId(id, from) {
      if (from?.startsWith(PREFIX)) return { id, external: true };
      const dependency = DEPENDENCIES.find(({ source }) => source === id);
      return dependency && PREFIX + dependency.file;
    },
    load(id) {
      const dependency = dependencyOf(id);
      const getters = dependency?.names.map(
        (name) => `get ${name}() { return (loaded ??= require("./${dependency.file}.cjs")).${name}; }`,
      );
      return getters && `let loaded; module.exports = { ${getters} };`;
    },
  };
}
