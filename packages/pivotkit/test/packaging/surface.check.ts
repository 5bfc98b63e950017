// The public surface is a promise. A change to it must show in api/, which `pnpm api` rewrites.
import { readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { ROOT } from "../places.ts";
import { pivotkit } from "../run-command.ts";
import { PACKAGES } from "./public-packages.ts";

/** An `/internal` entry is for pivotkit's own packages, and promises nothing. */
const entriesOf = ({ folder, manifest }) =>
  Object.entries(manifest.exports).flatMap(([path, { types }]) =>
    types && path !== "./internal" ? [[path, join(folder, types)]] : [],
  );
const program = ts.createProgram(
  PACKAGES.flatMap(entriesOf).map(([, file]) => file),
  { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2022, types: [] },
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

const moduleOf = (file) => checker.getSymbolAtLocation(program.getSourceFile(file));

const targetOf = (symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

function exportsOf(module) {
  return checker.getExportsOfModule(module).map(targetOf);
}

/** The package's own declarations that its public exports lead to. */
function declarationsOf(entry) {
  const found = new Set();
  const add = (symbol) => {
    for (const node of symbol.declarations ?? []) {
      const statement = ts.findAncestor(node, ({ parent }) => parent && ts.isSourceFile(parent));
      const isOwn = resolve(dirname(node.getSourceFile().fileName)) === join(entry.folder, "dist");
      if (!statement || !isOwn || found.has(statement)) continue;
      found.add(statement);
      follow(statement);
    }
  };
  const follow = (node) => {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol) add(targetOf(symbol));
    ts.forEachChild(node, follow);
  };
  for (const [, file] of entriesOf(entry)) exportsOf(moduleOf(file)).forEach(add);
  return found;
}

/** The declarations in the order of their names, so that moving code changes nothing, and one export a line. */
function reportOf(entry) {
  const print = (node) =>
    printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()).replace(/^ +private .*\n/gm, "");
  const nameOf = (node) => (node.name ?? node.declarationList.declarations[0].name).text;
  const declarations = [...declarationsOf(entry)].sort((a, b) => nameOf(a).localeCompare(nameOf(b), "en"));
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
  const commands = ["solve", "verify", "convert", "generate", "compare", "rules"];
  const pages = ["command-line", "experiments"].map((page) =>
    readFileSync(join(ROOT, `docs/${page}.md`), "utf8"),
  );
  const helps = [[], ...commands.map((name) => [name])].map((args) => pivotkit([...args, "--help"]).stdout);
  const usages = helps.map((help) => help.match(/^Usage:.*|^ {2}(-\w, )?--\S+( [<[]\S+)?/gm).join("\n"));
  await expect(`${usages.join("\n\n")}\n`).toMatchFileSnapshot(join(ROOT, "api/command-line.txt"));
  const flags = usages.join("\n").match(/--[\w-]+/g);
  expect(flags.filter((flag) => !pages.some((page) => page.includes(flag)))).toEqual([]);
});
