import type { Constraint } from "./problem.ts";

/** The first default names are kept: a string that is new to V8 is slow as a key, which tells on a small model. */
const KEPT_NAMES = 256;
const keptNames: string[] = [];

/** Each constraint's own name, or else `c` and its position, moved on to the next number not yet taken. */
export function constraintNames(constraints: readonly Pick<Constraint, "name">[]): string[] {
  const names = constraints.map(({ name }) => name);
  if (!names.includes(undefined)) return names as string[];
  const taken = names.some((name) => name !== undefined) ? new Set(names) : undefined;
  let number = 0;
  for (let position = 0; position < names.length; position++) {
    if (names[position] !== undefined) continue;
    number = Math.max(number, position) + 1;
    while (taken?.has(defaultName(number))) number++;
    names[position] = defaultName(number);
  }
  return names as string[];
}

function defaultName(number: number): string {
  return number < KEPT_NAMES ? (keptNames[number] ??= `c${number}`) : `c${number}`;
}
