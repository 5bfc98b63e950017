// Names for the columns and rows of the standard form. No new name is one of the model's own.
import type { IndexedProblem } from "@pivotkit/core/engine";
import type { Layout } from "./layout.ts";

export function columnNames({ variableNames }: IndexedProblem, { variables, rows }: Layout): string[] {
  const fresh = freshNames(variableNames);
  const names: string[] = [];
  variables.forEach(({ offset, plus, minus }, j) => {
    const isItself = minus === undefined && offset.n === 0n;
    if (plus !== undefined)
      names[plus] = isItself ? variableNames[j] : fresh(withSuffix(variableNames[j], "_pos"));
    if (minus !== undefined) names[minus] = fresh(withSuffix(variableNames[j], "_neg"));
  });
  const prefix = freePrefix("s", variableNames);
  return names.concat(rows.flatMap(({ slack }, i) => (slack === undefined ? [] : [`${prefix}${i + 1}`])));
}

export function rowNames({ variableNames, constraintNames }: IndexedProblem, { rows }: Layout): string[] {
  const fresh = freshNames(constraintNames);
  const isRange = (i: number): boolean =>
    [rows[i - 1], rows[i + 1]].some((other) => other?.index === rows[i].index && other.of === "constraint");
  return rows.map(({ of, index, kind }, i) => {
    if (of === "variable") return fresh(withSuffix(variableNames[index], `_${kind}`));
    return isRange(i) ? fresh(withSuffix(constraintNames[index], `_${kind}`)) : constraintNames[index];
  });
}

/** A letter, with as many underscores as it takes for no name to be that and a number. */
export function freePrefix(letter: string, names: readonly string[]): string {
  const taken = new Set(names.map((name) => /^(\D+)\d+$/.exec(name)?.[1]));
  let prefix = letter;
  while (taken.has(prefix)) prefix += "_";
  return prefix;
}

function freshNames(names: readonly string[]): (wanted: string) => string {
  const taken = new Set(names);
  return (name) => {
    while (taken.has(name)) name = withSuffix(name, "_");
    taken.add(name);
    return name;
  };
}

/** The suffix goes before an index, so that `x[1,2]` gives `x_pos[1,2]`, which is a name too. */
function withSuffix(name: string, suffix: string): string {
  const bracket = name.indexOf("[");
  return bracket < 0 ? name + suffix : name.slice(0, bracket) + suffix + name.slice(bracket);
}
