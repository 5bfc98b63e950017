/** Horner's rule, or repeated division, is quicker than splitting for this many digits. A power of two. */
const LEAF_DIGITS = 16;

/** Integers to and from their digits in a prime base, least significant first, by divide and conquer. */
export class Radix {
  private readonly prime: number;
  private readonly powers = new Map<number, bigint>();

  constructor(prime: number) {
    this.prime = prime;
  }

  power(exponent: number): bigint {
    let power = this.powers.get(exponent);
    if (power === undefined) this.powers.set(exponent, (power = BigInt(this.prime) ** BigInt(exponent)));
    return power;
  }

  /** The number of digits whose power of the prime has more than this many bits. */
  digitsFor(bits: number): number {
    return Math.ceil((bits + 1) / Math.log2(this.prime));
  }

  /** Appends `count` digits, each with the sign of the value, which must fit in them. */
  split(value: bigint, count: number, digits: number[]): void {
    if (count > LEAF_DIGITS) {
      const low = lowerPart(count);
      const high = value / this.power(low);
      this.split(value - high * this.power(low), low, digits);
      this.split(high, count - low, digits);
      return;
    }
    const square = this.power(2);
    for (let left = count; left > 0; left -= 2) {
      const pair = Number(left > 2 ? value % square : value);
      const high = Math.trunc(pair / this.prime);
      digits.push((pair - high * this.prime) | 0);
      if (left > 1) digits.push(high | 0);
      if (left > 2) value /= square;
    }
  }

  /** The integer with `count` digits, of either sign, found at `first`, `first + stride` and so on. */
  join(digits: ArrayLike<number>, first: number, stride: number, count: number): bigint {
    if (count > LEAF_DIGITS) {
      const low = lowerPart(count);
      const high = this.join(digits, first + low * stride, stride, count - low);
      return high * this.power(low) + this.join(digits, first, stride, low);
    }
    const square = this.power(2);
    let value = count % 2 === 1 ? BigInt(digits[first + (count - 1) * stride]) : 0n;
    for (let k = count - (count % 2) - 2; k >= 0; k -= 2) {
      const at = first + k * stride;
      value = value * square + BigInt(digits[at + stride] * this.prime + digits[at]);
    }
    return value;
  }
}

/** The largest power of two below a count, so that few different powers of the prime are needed. */
function lowerPart(count: number): number {
  return 1 << (31 - Math.clz32(count - 1));
}
