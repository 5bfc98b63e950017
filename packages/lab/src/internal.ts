// @pivotkit/lab/internal: what pivotkit's own packages share. Any release may change or remove any of it.
// Nothing here needs Node.
export { generateModel, type PracticeFamily } from "./families/families.ts";
