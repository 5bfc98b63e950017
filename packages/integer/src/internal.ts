// @pivotkit/integer/internal: what pivotkit's own packages share. Any release may change or remove any of it.
export { checkSearchOptions, isClassroomMethod, METHODS } from "./options.ts";
export { proveLinear } from "./proof/linear-proof.ts";
export { type Technique, TECHNIQUES } from "./search/job.ts";
export { type Choice, type ClassroomOptions } from "./classroom/lesson.ts";
export { solveInClassroom } from "./classroom/solve-in-classroom.ts";
