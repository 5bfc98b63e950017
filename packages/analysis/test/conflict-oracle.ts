// What a conflict promises, checked against the model alone. Terms must be given as pairs.
import { rational, toRational } from "@pivotkit/core";
import { expect } from "vitest";

export function expectIrreducible(problem, conflict, isFeasible) {
  const members = problem.constraints.filter(({ name }) => conflict.constraints.includes(name));
  const holds = (constraints) => isFeasible({ constraints, variables: problem.variables });
  expect(members.map(({ name }) => name)).toEqual(conflict.constraints);
  expect(holds(members)).toBe(false);
  const needless = members.filter((member) => !holds(members.filter((other) => other !== member)));
  expect(needless).toEqual([]);
}

export function expectSoundProof(problem, { constraints, bounds, proof }) {
  const left = new Map();
  let right = rational(0n);
  for (const { kind, name, terms, limit, multiplier } of proof) {
    const stated = (kind === "bound" ? problem.variables : problem.constraints).find(
      (line) => line.name === name,
    );
    const statedTerms = (stated.terms ?? [[name, 1]]).map(([variable, a]) => [variable, toRational(a)]);
    expect(terms).toEqual(statedTerms.filter(([, a]) => a.n !== 0n));
    expect(limit).toEqual(toRational(multiplier.s > 0n ? stated.lower : stated.upper));
    for (const [variable, a] of terms) left.set(variable, multiplier.mul(a).add(left.get(variable) ?? 0));
    right = right.add(multiplier.mul(limit));
  }
  expect([...left].filter(([, sum]) => sum.n !== 0n)).toEqual([]);
  expect(right.equals(1)).toBe(true);
  const namesOf = (kind) => proof.filter((line) => line.kind === kind).map(({ name }) => name);
  expect([...new Set(namesOf("constraint"))]).toEqual(constraints);
  expect(namesOf("bound")).toEqual(bounds.map(({ variable }) => variable));
}
