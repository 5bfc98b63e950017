// @pivotkit/modeling/internal: what pivotkit's own packages share. Any release may change or remove any of it.
export { declaredNames } from "./algebraic/indexed/tokens.ts";
export { readDecimal } from "./exact-number.ts";
export { readJsonText } from "./json/text.ts";
export { decode, decodeWindows1252, unicodeEncoding } from "./reading/decode.ts";
export { withoutFence } from "./reading/title.ts";
export { tableauSetup } from "./standard-form/tableau-form.ts";
