// Rewrites a kernel file into the dialect that AssemblyScript reads. Line numbers are kept, so that the
// compiler's errors point at the source.
import MagicString from "magic-string";
import ts from "typescript";

const BUILT_INS = new Map([
  ["Math.abs", "abs"],
  ["Math.max", "max"],
  ["Math.min", "min"],
  ["Math.sqrt", "sqrt<f64>"],
  ["Math.clz32", "clz"],
  ["Number.isFinite", "isFinite"],
]);

const ARRAYS = new Map([
  ["Float64Array", "Elements<f64, f64>"],
  ["Int32Array", "Elements<i32, i32>"],
  ["Int8Array", "Elements<i8, i32>"],
  ["Uint8Array", "Elements<u8, i32>"],
]);

/**
 * @param {string} path The file's name, for messages.
 * @param {string} text
 * @param {string} platform The import path of the platform module from this file.
 */
export function lower(path, text, platform) {
  const file = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
  const code = new MagicString(text);
  const replace = (node, content) => {
    const lineBreaks = node.getText().replace(/[^\n]/g, "");
    code.overwrite(node.getStart(), node.getEnd(), content + lineBreaks);
  };
  const wrap = (node, before, after) =>
    code.prependRight(node.getStart(), before).appendLeft(node.getEnd(), after);

  const visit = (node) => {
    refuseRepeatedEffects(node);
    if (ts.isImportDeclaration(node) || (ts.isExportDeclaration(node) && node.moduleSpecifier)) {
      return replace(
        node,
        node
          .getText()
          .replace(/\btype /g, "")
          .replace(/\.ts"/, '"')
          .replace(/\n/g, ""),
      );
    }
    if (ts.isVariableDeclaration(node) && ts.isObjectBindingPattern(node.name)) {
      const whole = `whole${node.pos}`;
      return replace(node, `${whole} = ${node.initializer.getText()}, ${fields(node.name, whole)}`);
    }
    if (ts.isParameter(node) && ts.isObjectBindingPattern(node.name)) {
      const whole = `whole${node.pos}`;
      code.appendLeft(node.parent.body.getStart() + 1, ` const ${fields(node.name, whole)};`);
      return replace(node.name, whole);
    }
    if (ts.isPropertyAccessExpression(node) && BUILT_INS.has(node.getText())) {
      return replace(node, BUILT_INS.get(node.getText()));
    }
    if (node.kind === ts.SyntaxKind.ReadonlyKeyword) return replace(node, "");
    if (ts.isIdentifier(node) && ARRAYS.has(node.text)) return replace(node, ARRAYS.get(node.text));
    ts.forEachChild(node, visit);
    if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.PlusToken)
      wrap(node, "i32(", ")");
    // TypeScript has checked that the constructor sets each field; AssemblyScript's own check is far stricter.
    if (ts.isPropertyDeclaration(node) && !node.initializer && ts.isTypeReferenceNode(node.type)) {
      const type = node.type.getText();
      code.appendRight(node.type.getEnd(), ` = changetype<${ARRAYS.get(type) ?? type}>(0)`);
    }
    // A class outside any hierarchy needs no header in its objects.
    if (ts.isClassDeclaration(node) && !node.heritageClauses && !/^(export )?abstract/.test(node.getText()))
      wrap(node, "@unmanaged ", "");
    // As in JavaScript, a quotient of two whole numbers keeps its fraction.
    if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.SlashToken) {
      wrap(node.left, "f64(", ")");
    }
  };
  visit(file);
  return `import { Elements } from "${platform}"; ${code}`;
}

function fields({ elements }, whole) {
  return elements
    .map(({ name, propertyName = name }) => `${name.text} = ${whole}.${propertyName.text}`)
    .join(", ");
}

/** AssemblyScript evaluates the target of `a[i] += x` and `a[i]++` twice, and that of `y = a[i] = x` late. */
function refuseRepeatedEffects(node) {
  const target = changedBy(node);
  if (!target || !ts.isElementAccessExpression(target)) return;
  const isPlain =
    node.operatorToken?.kind === ts.SyntaxKind.EqualsToken && ts.isExpressionStatement(node.parent);
  const hasEffect = (part) =>
    Boolean(changedBy(part) || ts.isCallExpression(part) || ts.forEachChild(part, hasEffect));
  if (isPlain || !hasEffect(target)) return;
  const file = node.getSourceFile();
  const { line } = file.getLineAndCharacterOfPosition(node.getStart());
  throw new Error(
    `${file.fileName}:${line + 1}: work out the index of ${target.getText()} in a statement of its own.`,
  );
}

/** What an assignment, increment or decrement changes. */
function changedBy(node) {
  const { FirstAssignment, LastAssignment, PlusPlusToken, MinusMinusToken } = ts.SyntaxKind;
  if (node.operator === PlusPlusToken || node.operator === MinusMinusToken) return node.operand;
  const kind = node.operatorToken?.kind;
  return kind >= FirstAssignment && kind <= LastAssignment ? node.left : undefined;
}
