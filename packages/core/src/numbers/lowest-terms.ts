// Lowest terms for many long quotients at once. Their denominators mostly divide one number L, and their
// numerators share little with it. One gcd of L with the product of the numerators finds all that any of
// them shares, and passing that down a product tree finds whose it is: a multiplication each, not a gcd each.
import { bitLength } from "./bit-length.ts";
import { gcd } from "./gcd.ts";
import type { Quotient } from "./quotient.ts";
import { coprimeRational, type Rational, rational } from "./rational.ts";

/** A gcd with a number below this is as quick as its share of a batch. */
const SHORT = 1n << 128n;

/** How much longer than a member's denominator the multiple of a batch may be. */
const BATCH_SLACK = 1.25;

/** Quotients whose denominators all divide `multiple`. */
interface Batch {
  multiple: bigint;
  readonly members: number[];
}

/** Each quotient in lowest terms. `check` is called often, and may throw to interrupt. */
export function lowestTerms(quotients: readonly Quotient[], check: () => void): Rational[] {
  const reduced = new Array<Rational>(quotients.length);
  const long: number[] = [];
  quotients.forEach(({ num, den }, k) => {
    check();
    if (den < SHORT || num === 0n) reduced[k] = rational(num, den);
    else long.push(k);
  });
  for (const { multiple, members } of formBatches(quotients, long, check)) {
    const numerators = members.map((k) => quotients[k].num);
    const shared = gcdOfEach(numerators, multiple, check);
    members.forEach((k, position) => {
      check();
      const { num, den } = quotients[k];
      const divisor = gcd(den, shared[position]);
      reduced[k] = divisor === 1n ? coprimeRational(num, den) : coprimeRational(num / divisor, den / divisor);
    });
  }
  return reduced;
}

function formBatches(quotients: readonly Quotient[], positions: number[], check: () => void): Batch[] {
  positions.sort((j, k) =>
    quotients[j].den > quotients[k].den ? -1 : +(quotients[j].den < quotients[k].den),
  );
  const batches: Batch[] = [];
  let previous = 0n;
  for (const k of positions) {
    check();
    const { den } = quotients[k];
    if (den !== previous && !admit(batches.at(-1), den)) batches.push({ multiple: den, members: [] });
    batches[batches.length - 1].members.push(k);
    previous = den;
  }
  return batches;
}

/** Makes the batch's multiple a multiple of `den` too, unless it would then be much longer than `den`. */
function admit(batch: Batch | undefined, den: bigint): boolean {
  const longest = BATCH_SLACK * bitLength(den);
  if (!batch || bitLength(batch.multiple) > longest) return false;
  const multiple = batch.multiple * (den / gcd(batch.multiple, den));
  if (bitLength(multiple) > longest) return false;
  batch.multiple = multiple;
  return true;
}

function gcdOfEach(numbers: bigint[], modulus: bigint, check: () => void): bigint[] {
  const levels = [numbers];
  for (let level = numbers; level.length > 1; levels.push(level)) {
    const below = level;
    level = [];
    for (let k = 0; k < below.length; k += 2) {
      check();
      level.push(k + 1 < below.length ? (below[k] * below[k + 1]) % modulus : below[k]);
    }
  }
  return levels.reduceRight(
    (above, level) =>
      level.map((product, k) => {
        check();
        return gcd(product, above[k >> 1]);
      }),
    [modulus],
  );
}
