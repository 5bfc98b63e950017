export type { ExactNumber } from "./exact-number.ts";
export { type Format, formats } from "./format.ts";
export { parse, type ParseOptions } from "./parse.ts";
export type {
  ParsedConstraint,
  ParsedObjective,
  ParsedProblem,
  ParsedTerm,
  ParsedVariable,
} from "./parsed-problem.ts";
export { type ModelText, sourceText } from "./reading/decode.ts";
export { solveByHand, solveByTableau, tableauSteps } from "./standard-form/solve-by-tableau.ts";
export type { LayoutOption } from "./standard-form/tableau-form.ts";
export { standardForm } from "./standard-form/standard-form.ts";
export { MAX_BYTES as MAX_MODEL_BYTES } from "./reading/limits.ts";
export { type Token, tokenize } from "./algebraic/tokenize.ts";
export { detectFormat } from "./detect.ts";
export { dual } from "./dual.ts";
export type { AttributeModel } from "./json/attribute-model.ts";
export type { GlpkModel } from "./json/glpk-model.ts";
export { write, type WriteOptions, type WrittenModel } from "./write.ts";
export type {
  DataObject,
  DataSection,
  DataSource,
  DataTable,
  DataValue,
  DataValues,
  ModelData,
} from "./data/tables.ts";
