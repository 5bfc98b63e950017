// Exact solutions from p-adic expansions. Digits are added until rational reconstruction finds a short
// fraction for the probe, whose denominator is then, but for small factors, that of every unknown. So the
// work follows the size of the answer, and not the far larger bound of Hadamard.
import { bitLength, shortRemainder } from "@pivotkit/core/engine";
import { type Line, transpose } from "../lines.ts";
import { DigitMatrix, Expansion } from "./expansion.ts";
import type { Elimination } from "./modular-elimination.ts";
import { ModularSolver } from "./modular-solver.ts";
import type { Block, Solution } from "./block.ts";

/** A fraction this many bits shorter than its modulus is hardly ever chance. Chance costs time, not truth. */
const CONFIDENCE_BITS = 32;

/** Each try at reconstruction has this many times the digits of the last. */
const GROWTH = 1.25;

/** A denominator this long is worth reusing: with it known, an expansion needs half the digits. */
const REUSED_BITS = 400;

/** A nonsingular block that is solved by p-adic lifting. */
export class LiftedBlock implements Block {
  private readonly rows: readonly Line[];
  private readonly elimination: Elimination;
  private readonly check: () => void;
  private readonly matrices = new Map<boolean, DigitMatrix>();
  /** A divisor of the determinant that earlier solutions had as their denominator. */
  private knownDenominator = 1n;

  constructor(rows: readonly Line[], elimination: Elimination, check: () => void) {
    this.rows = rows;
    this.elimination = elimination;
    this.check = check;
  }

  solve(rightSide: readonly bigint[], transposed: boolean): Solution {
    const known = this.knownDenominator;
    const scaled = rightSide.map((value) => value * known);
    const { numerators, denominator } = lift(this.matrix(transposed), scaled, this.check);
    if (bitLength(denominator * known) >= REUSED_BITS) this.knownDenominator *= denominator;
    return { numerators, denominator: denominator * known };
  }

  private matrix(transposed: boolean): DigitMatrix {
    let matrix = this.matrices.get(transposed);
    if (!matrix) {
      const equations = transposed ? transpose(this.rows, this.rows.length) : this.rows;
      matrix = new DigitMatrix(equations, new ModularSolver(this.elimination, transposed), this.check);
      this.matrices.set(transposed, matrix);
    }
    return matrix;
  }
}

function lift(matrix: DigitMatrix, rightSide: readonly bigint[], check: () => void): Solution {
  const { radix, normBits } = matrix;
  const expansion = new Expansion(matrix, rightSide, check);
  const rightSideBits = largestBits(rightSide);
  let slackBits = CONFIDENCE_BITS;
  for (let extraBits = 3 * CONFIDENCE_BITS; ; extraBits = Math.ceil(GROWTH * extraBits) + CONFIDENCE_BITS) {
    const modulusBits = rightSideBits + extraBits;
    const count = radix.digitsFor(modulusBits);
    expansion.extend(count);
    // Numerators are expected to be longer than denominators by about the length of the right side.
    const probe = reconstruct(expansion.probe(count), radix.power(count), rightSideBits + (extraBits >> 1));
    const probeBits = bitLength(probe.numerator);
    if (probeBits + bitLength(probe.denominator) + CONFIDENCE_BITS > modulusBits) continue;

    // Both sides of M · numerators ≡ denominator · b stay below half this modulus, so they are equal.
    const numeratorBits = probeBits + slackBits;
    const sideBits = Math.max(numeratorBits + normBits, bitLength(probe.denominator) + rightSideBits);
    const digits = radix.digitsFor(sideBits + slackBits + 2 * CONFIDENCE_BITS);
    expansion.extend(digits);
    const residue = (j: number): bigint => {
      check();
      return expansion.unknown(j, digits);
    };
    const limits = { modulus: radix.power(digits), numeratorBits, slackBits };
    const solution = recoverAll(matrix.size, residue, probe.denominator, limits);
    if (solution) return solution;
    slackBits *= 2;
  }
}

/** Every unknown over one denominator, which may outgrow the guess by `slackBits`; else undefined. */
function recoverAll(
  size: number,
  residue: (j: number) => bigint,
  guess: bigint,
  { modulus, numeratorBits, slackBits }: { modulus: bigint; numeratorBits: number; slackBits: number },
): Solution | undefined {
  let numerators: bigint[] = [];
  let missed = 1n;
  for (let j = 0; j < size; j++) {
    const { numerator, denominator } = reconstruct(residue(j) * (guess * missed), modulus, numeratorBits);
    if (denominator !== 1n) {
      missed *= denominator;
      if (bitLength(missed) > slackBits) return undefined;
      numerators = numerators.map((earlier) => earlier * denominator);
    }
    numerators.push(numerator);
  }
  return { numerators, denominator: guess * missed };
}

/** The fraction congruent to a value whose numerator has at most `bits` bits, and whose denominator is least. */
function reconstruct(
  value: bigint,
  modulus: bigint,
  bits: number,
): { numerator: bigint; denominator: bigint } {
  let residue = value % modulus;
  if (residue < 0n) residue += modulus;
  const shift = BigInt(bits);
  if (residue >> shift === 0n) return { numerator: residue, denominator: 1n };
  if ((modulus - residue) >> shift === 0n) return { numerator: residue - modulus, denominator: 1n };
  const { remainder, multiplier } = shortRemainder(modulus, residue, bits);
  return multiplier < 0n
    ? { numerator: -remainder, denominator: -multiplier }
    : { numerator: remainder, denominator: multiplier };
}

function largestBits(values: readonly bigint[]): number {
  return values.reduce((most, value) => Math.max(most, bitLength(value)), 0);
}
