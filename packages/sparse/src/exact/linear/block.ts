/** Rational unknowns over one positive denominator. */
export interface Solution {
  readonly numerators: bigint[];
  readonly denominator: bigint;
}

/** A nonsingular square matrix of integers, factored. */
export interface Block {
  /** Solves `Mx = rightSide`, or `Mᵀx = rightSide`. */
  solve(rightSide: readonly bigint[], transposed: boolean): Solution;
}
