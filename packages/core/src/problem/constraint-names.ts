import type { Constraint } from "./problem.ts";

/** Each constraint's own name, or else `c` and its position, moved on to the next number not yet taken. */
export function constraintNames(constraints: readonly Pick<Constraint, "name">[]): string[] {
  const names = constraints.map(({ name }) => name);
  if (!names.includes(undefined)) return names as string[];
  const taken = new Set(names);
  let number = 0;
  return names.map((name, position) => {
    if (name !== undefined) return name;
    number = Math.max(number, position) + 1;
    while (taken.has(`c${number}`)) number++;
    return `c${number}`;
  });
}
