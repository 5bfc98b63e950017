// The keys along the header of a matrix match without regard to case, as all headers do: `HULL` may be `Hull`.
import { type Atom, Word } from "../expansion/atoms.ts";
import { ListSet, type TupleSet } from "../expansion/tuple-sets.ts";

/** Finds the member that a header stands for: itself, or else the only one that differs from it in case. */
export function headerMatcher(set: TupleSet): (header: Atom) => Atom {
  let byLowerCase: Map<string, Atom | null> | undefined;
  return (header) => {
    if (!(header instanceof Word) || set.find([header], 0) >= 0) return header;
    return (byLowerCase ??= lowerCaseMembers(set)).get(header.text.toLowerCase()) ?? header;
  };
}

/** Null where two are alike. A range has no words, however large it is. */
function lowerCaseMembers(set: TupleSet): Map<string, Atom | null> {
  const members = new Map<string, Atom | null>();
  for (let position = 0; set instanceof ListSet && position < set.size; position++) {
    const text = String(set.at(position, 0)).toLowerCase();
    members.set(text, members.has(text) ? null : set.at(position, 0));
  }
  return members;
}
