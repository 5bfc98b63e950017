/** The exit codes other than 0, which means an answer: optimal, infeasible or unbounded. */
export const EXIT = {
  /** A limit, a cycle, a result that `verify` rejects, or a fault in pivotkit itself. */
  noAnswer: 1,
  /** A bad model, flag, file or rule. */
  badInput: 2,
} as const;
