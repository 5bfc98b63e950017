// Knows the look of formats that pivotkit does not read, so that a refusal can name the format instead of
// listing every line as a mistake. It is asked only about a model that could not be read.
import { ModelError } from "@pivotkit/core";
import { declaredNames } from "./algebraic/indexed/tokens.ts";
import { Source } from "./reading/source.ts";

const SAMPLE_LENGTH = 20_000;

const EXPORT = "Have that tool export it as MPS or CPLEX LP.";
const RETYPE = "Write the objective and the constraints as algebra, such as: max 3x + 2y; x + y <= 4";

/** What a text is, a mark that shows it, and the way out. An earlier entry wins. */
const TEXTS: readonly (readonly [string, RegExp, string?])[] = [
  ["an HTML page", /^<(?:!doctype html|html)\b/im, "Download the raw file, or paste the text of the model."],
  ["OSiL, an XML format", /<osil\b/],
  ["XML", /^<\?xml\b/m],
  ["in AMPL's .nl format", /^[gb]\d+ \d+ \d+ \d+/m],
  ["in the OPB format", /^\* #variable= ?\d/m],
  ["in a DIMACS format", /^p (?:min|max|asn|sp|edge|w?cnf) \d+ \d+/m],
  ["in GLPK's own format", /^p (?:lp|mip) (?:min|max) \d/m, "Convert it with: glpsol --glp FILE --check --wlp OUT.lp"],
  ["in the Conic Benchmark Format", /^VER\r?\n\d/m],
  ["in the SMT-LIB language", /^\((?:set-logic|declare-(?:fun|const)) /m],
  ["Julia code for JuMP", /@(?:variables?|constraints?|objective)\(|^using JuMP/m],
  ["Python code", /^(?:from [\w.]+ import |import [\w.]+(?: as \w+)?\r?$)|\bLp(?:Problem|Variable)\(/m],
  ["MATLAB code", /\b(?:(?:int)?linprog|optimproblem|optimvar) ?\(/],
  ["Mathematica code", /\b(?:N?(?:Max|Min)imize|Linear(?:Programming|Optimization))\[\s*\{/],
  ["R code", /^library\(\w+\)|<- ?(?:c|matrix|lp)\(/m],
  ["JavaScript code", /^(?:(?:const|let|var) \w+ = (?:[{[]|require)|export default|module\.exports)/m, "Save the model's object as JSON."],
  ["in the GAMS language", /=[elg]=|\bsolve \w+ (?:\w+ \w+ )?using \w/i],
  ["in the LINGO language", /@(?:gin|bin|free|bnd|for|sum) ?\(|^endsets\b/im],
  ["in the OPL language", /^[ \t]*dvar (?:float|int|boolean)/m],
  ["in the ZIMPL language", /^[ \t]*subto \w+ ?:/m],
  ["in the Mosel language", /^[ \t]*end-(?:declarations|model)\b|: ?mpvar\b/m],
  ["in the MiniZinc language", /^[ \t]*solve (?:maximize|minimize|satisfy)\b/m],
  ["a table, such as CSV", /^(?:(?:[^\n,;\t]{0,40}[,;\t](?=-?[\d.]+[,;\t]-?[\d.<>=])[^\n]{0,999}\n)){2}/m, RETYPE],
]; // prettier-ignore

/** What an object is, and the keys that show it. */
const OBJECTS: readonly (readonly [string, readonly string[], string?])[] = [
  ["in PuLP's JSON format", ["parameters", "sos1"]],
  ["in the MathOptFormat", ["version.major", "variables"]],
  ["a set of matrices for SciPy's linprog", ["c", "A_ub"], RETYPE],
  ["a set of matrices for SciPy's linprog", ["c", "A_eq"], RETYPE],
  ["a Jupyter notebook", ["cells", "nbformat"], RETYPE],
];

/** @throws ModelError if the text is plainly in another format. */
export function refuseOtherText(text: string): void {
  const sample = text.slice(0, SAMPLE_LENGTH);
  for (const [what, mark, hint = EXPORT] of TEXTS) {
    const match = mark.exec(sample);
    // Lists of numbers in an indexed model look like rows of a table.
    if (!match || (hint === RETYPE && declaredNames(sample).length > 0)) continue;
    const span = { from: match.index, to: match.index + match[0].split("\n")[0].length };
    new Source(text).stop(span, `This text seems to be ${what}, which pivotkit does not read.`, hint);
  }
}

/** @throws ModelError if the object is plainly in another format. */
export function refuseOtherObject(model: Record<string, unknown>): void {
  const has = (path: string): boolean =>
    path.split(".").reduce<unknown>((value, key) => Object(value)[key], model) !== undefined;
  const [what, , hint = EXPORT] = OBJECTS.find(([, keys]) => keys.every(has)) ?? [];
  if (!what) return;
  const message = `This model seems to be ${what}, which pivotkit does not read.`;
  throw new ModelError([{ severity: "error", message, hint }]);
}
