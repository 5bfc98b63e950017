import { OptionError, type Problem } from "@pivotkit/core";
import { type Draw, seededDraw } from "./draw.ts";
import { kleeMinty } from "./klee-minty.ts";
import { assignment, transport } from "./networks.ts";
import { degenerate, infeasible, randomDense } from "./planted.ts";

/** The name of a family of generated models. */
export type FamilyName =
  "klee-minty" | "random-dense" | "degenerate" | "transport" | "assignment" | "infeasible";

interface Family {
  generate(size: number, draw: Draw): Problem;
  /** Whether the seed changes the model. */
  seeded: boolean;
  /** The sizes that the bare name stands for. */
  usualSizes: readonly number[];
  /** Past this size a member's numbers outgrow a double, or its entries a worker's memory. */
  largestSize: number;
}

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
};

export function isFamily(name: string): name is FamilyName {
  return Object.hasOwn(FAMILIES, name);
}

export function checkSize(family: FamilyName, size: number): void {
  const { largestSize } = FAMILIES[family];
  if (!Number.isInteger(size) || size < 1 || size > largestSize) {
    throw new OptionError(`A size of ${family} is a whole number from 1 to ${largestSize}, not ${size}.`);
  }
}

/**
 * A member of a family. The same arguments give the same model on every machine. Members of `infeasible`
 * have no solution, and all others have an optimum.
 *
 * @param size The dimension of the cube, the number of sources and of sinks, or the number of rows.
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
