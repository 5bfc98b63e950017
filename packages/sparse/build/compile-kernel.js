// Compiles src/kernel to WebAssembly, and writes the module in base 64, plain and deflated, to generated/kernel-binary.js.
// Does nothing if that file is up to date. src/kernel/README.md describes --names and CHECKED_KERNEL.
import { createHash } from "node:crypto";
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  writeFileSync,
} from "node:fs";
import { join, posix } from "node:path";
import { fileURLToPath } from "node:url";
import { deflateRawSync } from "node:zlib";

const root = fileURLToPath(new URL("..", import.meta.url));
const output = join(root, "generated/kernel-binary.js");
const keepNames = process.argv.includes("--names");
const isChecked = Boolean(process.env.CHECKED_KERNEL);

/** A function that runs once is never recompiled by the optimising tier, so it must not absorb what it calls. */
const LARGEST_INLINED = 60;

function readSources(folder) {
  const paths = readdirSync(join(root, folder), { recursive: true }).map((path) =>
    path.replaceAll("\\", "/"),
  );
  const wanted = paths.filter((path) => /(?<!\.test)\.[jt]s$/.test(path)).sort();
  return new Map(wanted.map((path) => [path, readFileSync(join(root, folder, path), "utf8")]));
}

/** The kernel's sources by path. AssemblyScript cannot import a package, so core's basis codes are put among them. */
export function readKernel() {
  const basisCodes = readFileSync(join(root, "../core/src/result/basis-codes.ts"), "utf8");
  return readSources("src/kernel").set("basis-codes.ts", basisCodes);
}

/**
 * The module, not yet optimised.
 * @param {Map<string, string>} kernel The sources by path, with an entry.ts.
 * @param {boolean} checked Whether to stop at an index out of bounds or an `int` that overflows.
 */
export async function compile(kernel, checked) {
  const { default: asc } = await import("assemblyscript/asc");
  const { KernelTypes } = await import("./kernel-types.js");
  const { lower } = await import("./lower.js");
  const assembly = readSources("build/assembly");
  const types = new KernelTypes(kernel);
  const flags = [
    ["--runtime", "runtime"],
    ["--memoryBase", "1024"],
    ["--initialMemory", "16"],
    ["--enable", "simd"],
    ["--use", "abort="],
    ["--use", `CHECKED=${Number(checked)}`],
    ["--outFile", "kernel.wasm"],
    ["--noAssert", "--noColors", "--debug"],
  ];
  let binary;
  const { error, stderr } = await asc.main(["entry.ts", ...flags.flat()], {
    readFile(name) {
      const path = posix.normalize(name.replaceAll("\\", "/"));
      return assembly.get(path) ?? (kernel.has(path) ? lower(path, types, checked) : null);
    },
    writeFile: (_name, contents) => void (binary = contents),
    listFiles: () => [],
  });
  if (error || stderr.toString())
    throw new Error(`The kernel does not compile.\n${stderr}${error?.message ?? ""}`);
  return binary;
}

async function optimise(binary) {
  const { default: binaryen } = await import("assemblyscript/binaryen");
  const module = binaryen.readBinary(binary);
  const { BulkMemory, BulkMemoryOpt, MutableGlobals, NontrappingFPToInt, SignExt, SIMD128 } =
    binaryen.Features;
  module.setFeatures(BulkMemory | BulkMemoryOpt | MutableGlobals | NontrappingFPToInt | SignExt | SIMD128);
  binaryen.setOptimizeLevel(3);
  binaryen.setShrinkLevel(0);
  // V8 makes slow code of comparisons that are joined by bit operations in place of branches.
  binaryen.setPassArgument("remove-unused-brs-never-unconditionalize", "1");
  binaryen.setDebugInfo(keepNames);
  // The first kilobyte is left unused, which lets constant offsets fold into loads and stores.
  binaryen.setLowMemoryUnused(true);
  binaryen.setOneCallerInlineMaxSize(LARGEST_INLINED);
  binaryen.setAlwaysInlineMaxSize(10);
  binaryen.setFlexibleInlineMaxSize(LARGEST_INLINED);
  module.optimize();
  module.optimize();
  return module.emitBinary();
}

/** Vitest calls this before any test. */
export async function setup() {
  const kernel = readKernel();
  const build = readSources("build");
  const digest = createHash("sha256")
    .update(JSON.stringify([...kernel, ...build, keepNames, isChecked]))
    .digest("hex");
  const header = `// Generated from src/kernel by build/compile-kernel.js (${digest}).\n`;
  if (!existsSync(output) || !readFileSync(output, "utf8").startsWith(header)) {
    const binary = await compile(kernel, isChecked);
    const module = Buffer.from(isChecked ? binary : await optimise(binary));
    const lines = [
      `export const kernelBase64 = "${module.toString("base64")}";\n`,
      `export const deflatedKernelBase64 = "${deflateRawSync(module, { level: 9 }).toString("base64")}";\n`,
    ];
    mkdirSync(join(root, "generated"), { recursive: true });
    const draft = `${output}.${process.pid}`;
    writeFileSync(draft, header + lines.join(""));
    renameSync(draft, output);
  }
}

if (realpathSync(process.argv[1]) === fileURLToPath(import.meta.url)) await setup();
