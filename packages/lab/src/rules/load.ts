import { existsSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { builtInRules, OptionError, type Rule } from "@pivotkit/core";
import { resolveRules } from "@pivotkit/core/engine";
import { resolve as resolveImport } from "import-meta-resolve";

const LOOKS_LIKE_FILE = /^[./\\]|^[a-z]:[/\\]|\.[cm]?[jt]s$/i;

/**
 * The rules that a `--rule` value stands for: built-in names, paths of modules and names of installed
 * packages, joined by commas. A module exports its rule, or a list of rules, as its default or only export.
 * Paths and packages are looked up from the working folder.
 * @throws OptionError that names the part at fault.
 */
export async function loadRules(spec: string): Promise<Rule[]> {
  const parts: (Rule | string)[] = [];
  for (const part of splitRuleSpec(spec)) {
    const file = locateRule(part);
    parts.push(...(file === undefined ? [part] : await importRules(file, part)));
  }
  return resolveRules(parts);
}

export function splitRuleSpec(spec: string): string[] {
  return spec.split(",").map((part) => part.trim());
}

/** The file behind one part of a `--rule` value, or nothing if the part can only be a built-in name. */
export function locateRule(part: string): string | undefined {
  if (part === "" || builtInRules.some(({ name }) => name === part)) return undefined;
  if (!LOOKS_LIKE_FILE.test(part)) return entryOfPackage(part);
  const path = resolve(part);
  if (!existsSync(path)) throw new OptionError(`There is no rule file ${part}.`);
  if (!statSync(path).isDirectory()) return path;
  const entry = entryOfPackage(path);
  if (entry === undefined) throw new OptionError(`${part} is a folder. Name the rule's file in it.`);
  return entry;
}

/** A package may name its entry for `import` only or for `require` only, and only `require` reads a folder. */
function entryOfPackage(name: string): string | undefined {
  const parent = pathToFileURL(join(process.cwd(), "package.json")).href;
  return (
    fileFoundBy(() => fileURLToPath(resolveImport(name, parent))) ??
    fileFoundBy(() => createRequire(parent).resolve(name))
  );
}

function fileFoundBy(lookUp: () => string): string | undefined {
  try {
    const path = lookUp();
    return statSync(path).isFile() ? path : undefined;
  } catch {
    return undefined;
  }
}

async function importRules(file: string, part: string): Promise<Rule[]> {
  let exports: Record<string, unknown>;
  try {
    exports = await import(/* @vite-ignore */ pathToFileURL(file).href);
  } catch (cause) {
    const unreadable = (cause as NodeJS.ErrnoException | undefined)?.code === "ERR_UNKNOWN_FILE_EXTENSION";
    const reason = unreadable
      ? "this Node cannot run it. Compile it to JavaScript, as a .mjs file."
      : String(cause);
    throw new OptionError(`The rule file ${part} could not be loaded: ${reason}`, { cause });
  }
  const found = "default" in exports ? [exports.default] : Object.values(exports).filter(isNamedObject);
  if (found.length !== 1 || typeof found[0] !== "object") {
    throw new OptionError(
      `${part} must export one rule, as in: export default { name: "mine", entering: (columns) => columns[0] };`,
    );
  }
  try {
    return resolveRules(found[0] as Rule);
  } catch (cause) {
    throw new OptionError(`${part}: ${(cause as Error).message}`, { cause });
  }
}

function isNamedObject(value: unknown): boolean {
  return typeof value === "object" && value !== null && "name" in value;
}
