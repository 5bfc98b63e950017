// Compiles src/kernel to WebAssembly, and writes the module as text to generated/kernel-binary.js.
// Does nothing if that file is up to date. With --names, a profile shows the functions' names.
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

const root = fileURLToPath(new URL("..", import.meta.url));
const output = join(root, "generated/kernel-binary.js");
const keepNames = process.argv.includes("--names");

/** A function that runs once is never recompiled by the optimising tier, so it must not absorb what it calls. */
const LARGEST_INLINED = 60;

function readSources(folder) {
  const paths = readdirSync(join(root, folder), { recursive: true }).map((path) =>
    path.replaceAll("\\", "/"),
  );
  const wanted = paths.filter((path) => /(?<!\.test)\.[jt]s$/.test(path)).sort();
  return new Map(wanted.map((path) => [path, readFileSync(join(root, folder, path), "utf8")]));
}

async function compile(kernel, platform) {
  const { default: asc } = await import("assemblyscript/asc");
  const { lower } = await import("./lower.js");
  let binary;
  const flags = [
    "--runtime",
    "stub",
    "--noAssert",
    "--memoryBase",
    "1024",
    "--enable",
    "simd",
    "--use",
    "abort=",
    "--initialMemory",
    "16",
    "--noColors",
  ];
  const { error, stderr } = await asc.main(["entry.ts", "--outFile", "kernel.wasm", "--debug", ...flags], {
    readFile(name) {
      const path = posix.normalize(name.replaceAll("\\", "/"));
      if (path === "platform.ts") return platform;
      const up = "../".repeat(path.split("/").length - 1) || "./";
      return kernel.has(path) ? lower(path, kernel.get(path), `${up}platform`) : null;
    },
    writeFile: (_name, contents) => void (binary = contents),
    listFiles: () => [],
  });
  if (error || stderr.toString())
    throw new Error(`The kernel does not compile.\n${stderr}${error?.message ?? ""}`);
  return optimise(binary);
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

/** The module that src/host/binary-text.ts reads. Its letters are the printable characters from `#` on. */
function asText(binary) {
  const code = { FIRST_LETTER: 35, LETTERS: 92, SHORT_CODES: 90 };
  const letter = (number) => String.fromCharCode(code.FIRST_LETTER + number);
  const counts = new Array(256).fill(0);
  for (const byte of binary) counts[byte]++;
  const bytesByRank = [...counts.keys()].sort((a, b) => counts[b] - counts[a]);
  const spell = (byte) => {
    const rare = bytesByRank.indexOf(byte) - code.SHORT_CODES;
    const prefixed = letter(code.SHORT_CODES + Math.floor(rare / code.LETTERS)) + letter(rare % code.LETTERS);
    return rare < 0 ? letter(rare + code.SHORT_CODES) : prefixed;
  };
  const constants = Object.entries({ ...code, bytesByRank, kernelText: Array.from(binary, spell).join("") });
  return constants.map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};\n`).join("");
}

/** Vitest calls this before any test. */
export async function setup() {
  const kernel = readSources("src/kernel");
  const build = readSources("build");
  const digest = createHash("sha256")
    .update(JSON.stringify([...kernel, ...build, keepNames]))
    .digest("hex");
  const header = `// Generated from src/kernel by build/compile-kernel.js (${digest}).\n`;
  if (!existsSync(output) || !readFileSync(output, "utf8").startsWith(header)) {
    const binary = await compile(kernel, build.get("assembly/platform.ts"));
    mkdirSync(join(root, "generated"), { recursive: true });
    const draft = `${output}.${process.pid}`;
    writeFileSync(draft, header + asText(binary));
    renameSync(draft, output);
  }
}

if (realpathSync(process.argv[1]) === fileURLToPath(import.meta.url)) await setup();
