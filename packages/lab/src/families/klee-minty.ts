import type { Constraint, Problem } from "@pivotkit/core";

/**
 * The squashed cube on which Dantzig's rule visits all 2ⁿ vertices:
 * maximise Σ 2ⁿ⁻ʲ xⱼ subject to xᵢ + Σ_{j<i} 2ⁱ⁻ʲ⁺¹ xⱼ ≤ 5ⁱ. The optimum is 5ⁿ.
 */
export function kleeMinty(n: number): Problem {
  const positions = Array.from({ length: n }, (_, index) => index + 1);
  const constraints = positions.map((i): Constraint => ({
    terms: positions.slice(0, i).map((j) => [`x${j}`, j === i ? 1n : 2n ** BigInt(i - j + 1)] as const),
    upper: 5n ** BigInt(i),
  }));
  const terms = positions.map((j) => [`x${j}`, 2n ** BigInt(n - j)] as const);
  return { objective: { sense: "max", terms }, constraints };
}
