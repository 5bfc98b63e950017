/** The formats that pivotkit reads and writes. */
export const formats = ["algebraic", "mps", "cplex", "lpsolve", "json"] as const;

/** The name of a format. */
export type Format = (typeof formats)[number];
