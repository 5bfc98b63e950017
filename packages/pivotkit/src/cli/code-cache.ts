// Loads the command's files with V8's code cache, which spares each run the parsing and compiling of them: a
// quarter of a small solve's time. The build writes the cache, for the files that a plain solve loads. Other
// files, and all files under another release of Node, go through Node's own loader. A cached file cannot
// `import()` anything outside the bundle.
import type { Script } from "node:vm";
import type * as Program from "./program.ts";

// An `import` of a built-in module would also load everything that the module only loads on demand.
const fs = process.getBuiltinModule("node:fs");
const path = process.getBuiltinModule("node:path");
const vm = process.getBuiltinModule("node:vm");
const Module = process.getBuiltinModule("node:module");

/** Called for each file as it is compiled, with the path at which its cache belongs. */
type Recorder = (script: Script, cachePath: string) => void;

/** Loads the program from the folder of its CommonJS files. */
export function loadProgram(folder: string, record?: Recorder): typeof Program {
  const nodeRequire = Module.createRequire(path.join(folder, "cli.js"));
  const release = [process.version, process.platform, process.arch].join("-");

  function load(id: string): unknown {
    const filename = path.join(folder, id);
    if (!id.startsWith("./") || nodeRequire.cache[filename]) return nodeRequire(id);
    const cachePath = path.join(folder, "code-cache", `${id}-${release}`);
    if (!record && !fs.existsSync(cachePath)) return nodeRequire(id);

    const cachedData = record ? undefined : fs.readFileSync(cachePath);
    const script = new vm.Script(Module.wrap(fs.readFileSync(filename, "utf8")), { filename, cachedData });
    record?.(script, cachePath);
    const module = Object.assign(new Module(filename), { filename, loaded: true });
    nodeRequire.cache[filename] = module;
    script.runInThisContext()(module.exports, load, module, filename, folder);
    return module.exports;
  }

  return load("./program.cjs") as typeof Program;
}
