import { OptionError, type Problem } from "@pivotkit/core";
import { type Draw, seededDraw } from "./draw.ts";
import { kleeMinty } from "./klee-minty.ts";
import { assignment, transport } from "./networks.ts";
import { degenerate, infeasible, randomDense } from "./planted.ts";
import { degenerateOptimum, needsFirstPhase, noOptimum, noSolution, severalOptima } from "./practice.ts";

/** A kind of problem that is small enough to solve by hand. */
export type PracticeFamily =
  `practice-${"first-phase" | "degenerate" | "unbounded" | "infeasible" | "several-optima"}`;

/** The name of a family of generated models. */
export type FamilyName =
  "klee-minty" | "random-dense" | "degenerate" | "transport" | "assignment" | "infeasible" | PracticeFamily;

interface Family {
  generate(size: number, draw: Draw): Problem;
  /** Whether the seed changes the model. */
  seeded: boolean;
  /** The sizes that the bare name stands for. */
  usualSizes: readonly number[];
  /** Default 1. */
  smallestSize?: number;
  /** Past this size a member's numbers outgrow a double, its entries a worker's memory, or its tables a student's patience. */
  largestSize: number;
}

const PRACTICE = { seeded: true, usualSizes: [2, 3, 4], smallestSize: 2, largestSize: 4 };

export const FAMILIES: Readonly<Record<FamilyName, Family>> = {
  "klee-minty": {
    generate: kleeMinty,
    seeded: false,
    usualSizes: [3, 4, 5, 6, 7, 8, 9, 10],
    largestSize: 400,
  },
  "random-dense": { generate: randomDense, seeded: true, usualSizes: [5, 10, 20, 40], largestSize: 1000 },
  degenerate: { generate: degenerate, seeded: true, usualSizes: [5, 10, 20, 40], largestSize: 1000 },
  transport: { generate: transport, seeded: true, usualSizes: [4, 8, 12, 16], largestSize: 1000 },
  assignment: { generate: assignment, seeded: true, usualSizes: [4, 8, 12, 16], largestSize: 1000 },
  infeasible: { generate: infeasible, seeded: true, usualSizes: [5, 10, 20, 40], largestSize: 1000 },
  "practice-first-phase": { ...PRACTICE, generate: needsFirstPhase },
  "practice-degenerate": { ...PRACTICE, generate: degenerateOptimum },
  "practice-unbounded": { ...PRACTICE, generate: noOptimum },
  "practice-infeasible": { ...PRACTICE, generate: noSolution },
  "practice-several-optima": { ...PRACTICE, generate: severalOptima },
};

export function isFamily(name: string): name is FamilyName {
  return Object.hasOwn(FAMILIES, name);
}

export function checkSize(family: FamilyName, size: number): void {
  const { smallestSize = 1, largestSize } = FAMILIES[family];
  if (!Number.isInteger(size) || size < smallestSize || size > largestSize) {
    throw new OptionError(
      `A size of ${family} is a whole number from ${smallestSize} to ${largestSize}, not ${size}.`,
    );
  }
}

/**
 * A member of a family. The same arguments give the same model on every machine. A member has an optimum,
 * unless its family is named infeasible or unbounded.
 *
 * @param size The dimension of the cube, the number of sources and of sinks, the number of rows, or for
 * practice the number of variables.
 * @throws OptionError for an unknown family, or a size or seed out of range.
 */
export function generateModel(family: FamilyName, size: number, seed: number = 0): Problem {
  if (!isFamily(family)) {
    const names = Object.keys(FAMILIES).join(", ");
    throw new OptionError(`There is no family ${JSON.stringify(family)}. The families are ${names}.`);
  }
  checkSize(family, size);
  if (!Number.isSafeInteger(seed)) throw new OptionError("seed must be a whole number.");
  return { name: `${family}-${size}`, ...FAMILIES[family].generate(size, seededDraw(size, seed)) };
}
