import { type Basis, OptionError } from "@pivotkit/core";
import type { IndexedProblem } from "@pivotkit/core/engine";
import { AT_LOWER, AT_UPPER, BASIC, type BasisStatus } from "./model.ts";

/** An earlier result, or its basis. */
export type WarmStart = Basis | { readonly status: string; readonly basis?: Basis };

/**
 * An earlier basis as codes for the problem as it is now. New constraints get a basic slack and new variables
 * rest on a bound. If removals leave too many or too few basic variables, the count is mended.
 */
export function basisFrom(
  warmStart: WarmStart,
  { variableNames, constraintNames }: IndexedProblem,
): BasisStatus {
  const { variables, constraints } = checked(warmStart);
  const columns = variableNames.length;
  const status = new Uint8Array(columns + constraintNames.length).fill(AT_LOWER, 0, columns);
  const assign = (
    names: readonly string[],
    offset: number,
    chosen: readonly string[],
    code: number,
  ): void => {
    const wanted = new Set(chosen);
    names.forEach((name, k) => {
      if (wanted.has(name)) status[offset + k] = code;
    });
  };
  assign(variableNames, 0, variables.basic, BASIC);
  assign(variableNames, 0, variables.upper, AT_UPPER);
  assign(constraintNames, columns, constraints.lower, AT_LOWER);
  assign(constraintNames, columns, constraints.upper, AT_UPPER);

  let surplus = status.reduce((count, code) => count + +(code === BASIC), -constraintNames.length);
  for (let j = columns - 1; surplus > 0; j--) {
    if (status[j] !== BASIC) continue;
    status[j] = AT_LOWER;
    surplus--;
  }
  for (let j = status.length - 1; surplus < 0; j--) {
    if (status[j] === BASIC) continue;
    status[j] = BASIC;
    surplus++;
  }
  return status;
}

function checked(warmStart: WarmStart): Basis {
  const basis = Object.hasOwn(Object(warmStart), "status")
    ? (warmStart as { basis?: Basis }).basis
    : (warmStart as Basis);
  const lists = [
    basis?.variables?.basic,
    basis?.variables?.upper,
    basis?.constraints?.lower,
    basis?.constraints?.upper,
  ];
  if (basis && lists.every(Array.isArray)) return basis;
  throw new OptionError("A warm start needs an earlier result that has a basis, as every optimal one does.");
}
