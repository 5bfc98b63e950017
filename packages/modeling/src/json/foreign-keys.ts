// Other libraries pass over the keys that they do not know, so their users keep notes in them. We do the same,
// but warn of a key that was probably meant to count. A leading underscore switches a key off on purpose.
import leven from "leven";
import { quote, type Source } from "../reading/source.ts";

/** Words that other solvers use for a part of the model. */
const MEANINGFUL =
  /^(?:objective|direction|sense|(?:max|min)(?:imi[sz]e|imum)?|int|ints|integers?|generals?|bins?|binary|free|unrestricted|bounds|constraints)$/i;

export function warnOfForeignKeys(object: object, known: readonly string[], notes: Source, place = ""): void {
  for (const [key, value] of Object.entries(object)) {
    if (value === undefined || key.startsWith("_") || known.includes(key)) continue;
    const meant = known.find((candidate) => isSlipFor(key, candidate));
    if (!meant && !MEANINGFUL.test(key)) continue;
    const hint = meant ? `Did you mean ${quote(meant)}?` : `The keys here are ${known.join(", ")}.`;
    notes.warn("key", undefined, `${place}The key ${quote(key)} is unknown, and is ignored.`, hint);
  }
}

function isSlipFor(key: string, known: string): boolean {
  const [a, b] = [key.toLowerCase(), known.toLowerCase()];
  const allowed = b.length > 4 ? 2 : 1;
  if (Math.abs(a.length - b.length) > allowed) return false;
  return leven(a, b) <= allowed || [...a].sort().join() === [...b].sort().join();
}
