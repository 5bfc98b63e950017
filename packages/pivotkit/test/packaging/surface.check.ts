// The public surface is a promise. A change to it must show in api/, which `pnpm api` rewrites.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { ROOT } from "../places.ts";
import { pivotkit } from "../run-command.ts";
import { PACKAGES } from "./public-packages.ts";

const entriesOf = ({ folder, manifest }) =>
  Object.entries(manifest.exports).flatMap(([path, { types }]) =>
    types ? [[path, join(folder, types)]] : [],
  );
const program = ts.createProgram(
  PACKAGES.flatMap(entriesOf).map(([, file]) => file),
  { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2022, types: [] },
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

const moduleOf = (file) => checker.getSymbolAtLocation(program.getSourceFile(file));

function exportsOf(module) {
  return checker
    .getExportsOfModule(module)
    .map((symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol));
}

/** The declarations in the order of their names, so that moving code changes nothing, and one export a line. */
function reportOf(entry) {
  const dist = join(entry.folder, "dist");
  const print = (node) =>
    printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()).replace(/^ +private .*\n/gm, "");
  const nameOf = (node) => (node.name ?? node.declarationList.declarations[0].name).text;
  const declarations = readdirSync(dist)
    .filter((name) => name.endsWith(".d.ts"))
    .flatMap((name) => program.getSourceFile(join(dist, name))?.statements ?? [])
    .filter((node) => !ts.isImportDeclaration(node) && !ts.isExportDeclaration(node))
    .toSorted((a, b) => nameOf(a).localeCompare(nameOf(b), "en"));
  const lists = entriesOf(entry).map(([path, file]) => {
    const names = checker.getExportsOfModule(moduleOf(file)).map(({ name }) => `  ${name},\n`);
    return `// ${entry.manifest.name}${path.slice(1)}\nexport {\n${names.sort().join("")}};`;
  });
  return [...lists, ...declarations.map(print)].join("\n\n") + "\n";
}

/** An export, and the members that it declares itself. */
function partsOf(symbol) {
  if (symbol.flags & ts.SymbolFlags.Namespace) return exportsOf(symbol).flatMap(partsOf);
  const isOwn = (member) =>
    member.flags & (ts.SymbolFlags.Property | ts.SymbolFlags.Method) &&
    !["name", "#private"].includes(member.name) &&
    !(ts.getCombinedModifierFlags(member.declarations[0]) & ts.ModifierFlags.NonPublicAccessibilityModifier);
  const members = [...(symbol.members?.values() ?? [])].filter(isOwn);
  return [[symbol.name, symbol], ...members.map((member) => [`${symbol.name}.${member.name}`, member])];
}

describe.each(PACKAGES)("$manifest.name", (entry) => {
  test("declares what api/ says", async () => {
    await expect(reportOf(entry)).toMatchFileSnapshot(join(ROOT, `api/${entry.id}.txt`));
  });

  test("documents every export and every member", () => {
    const parts = entriesOf(entry).flatMap(([, file]) => exportsOf(moduleOf(file)).flatMap(partsOf));
    const bare = parts.filter(([, symbol]) => symbol.getDocumentationComment(checker).length === 0);
    expect(bare.map(([name]) => name)).toEqual([]);
  });
});

test("the command has the flags that api/ says, and the manual has them all", async () => {
  const commands = ["solve", "verify", "convert", "compare", "rules"];
  const pages = ["command-line", "experiments"].map((page) =>
    readFileSync(join(ROOT, `docs/${page}.md`), "utf8"),
  );
  const helps = [[], ...commands.map((name) => [name])].map((args) => pivotkit([...args, "--help"]).stdout);
  const usages = helps.map((help) => help.match(/^Usage:.*|^ {2}(-\w, )?--\S+( [<[]\S+)?/gm).join("\n"));
  await expect(`${usages.join("\n\n")}\n`).toMatchFileSnapshot(join(ROOT, "api/command-line.txt"));
  const flags = usages.join("\n").match(/--[\w-]+/g);
  expect(flags.filter((flag) => !pages.some((page) => page.includes(flag)))).toEqual([]);
});
