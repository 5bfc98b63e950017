// The exact ratio test, in both directions at once. A whole table goes through it, so ratios are compared by
// their logarithms, and long numbers are multiplied out only when those are too close to call.
import { bitLength, gcd, type Quotient } from "@pivotkit/core/engine";
import { quotients } from "@pivotkit/sparse";

/** Logarithms are right to a few units in their last place: within this even for a number of 10⁸ bits. */
const TOO_CLOSE = 1e-6;

/** An integer is cut to about this many bits to make a double of it: midway in a double's range. */
const LEADING_BITS = 500;

/** What is left of a cut integer fills a double's mantissa if it is at least this. */
const FULL_PRECISION = 2 ** 54;

/** How far a quantity may fall and rise; undefined if without end. Neither is negative. */
export interface Room {
  readonly down: Quotient | undefined;
  readonly up: Quotient | undefined;
}

/** A number with the base-2 logarithm of its magnitude. */
export interface Gauged extends Quotient {
  readonly log: number;
}

export interface GaugedRoom extends Room {
  readonly down: Gauged | undefined;
  readonly up: Gauged | undefined;
}

export function gaugeRoom({ down, up }: Room): GaugedRoom {
  return { down: down && gaugeOver(down.den)(down.num), up: up && gaugeOver(up.den)(up.num) };
}

/** Gauges numerators over one denominator, whose length tells where their leading bits are likely to be. */
export function gaugeOver(den: bigint): (num: bigint) => Gauged {
  const cut = cutFor(den);
  const denominatorLog = log2(den, cut);
  return (num) => ({ num, den, log: log2(num, cut) - denominatorLog });
}

function cutFor(value: bigint): number {
  return Math.max(bitLength(value) - LEADING_BITS, 0);
}

function log2(value: bigint, cut: number): number {
  const leading = Math.abs(Number(cut === 0 ? value : value >> BigInt(cut)));
  const isPrecise = leading < Infinity && (cut === 0 || leading >= FULL_PRECISION);
  return isPrecise ? Math.log2(leading) + cut : log2(value, cutFor(value));
}

/** How far a parameter may move each way before one of the quantities that follow it runs out of room. */
export class RatioTest {
  private readonly down = new LeastRatio();
  private readonly up = new LeastRatio();

  /** Adds a quantity that falls by `rate`, which is not zero, for each unit that the parameter rises. */
  add(room: GaugedRoom, rate: Gauged): void {
    const falls = rate.num > 0n;
    this.up.offer(falls ? room.down : room.up, rate);
    this.down.offer(falls ? room.up : room.down, rate);
  }

  room(): Room {
    return { down: this.down.value(), up: this.up.value() };
  }
}

class LeastRatio {
  private least: { distance: Gauged; rate: Gauged } | undefined = undefined;
  private log = Infinity;

  offer(distance: Gauged | undefined, rate: Gauged): void {
    if (distance === undefined || this.log === -Infinity) return;
    const log = distance.log - rate.log;
    if (log > this.log + TOO_CLOSE) return;
    if (log > this.log - TOO_CLOSE && !this.exceeds(distance, rate)) return;
    this.least = { distance, rate };
    this.log = log;
  }

  value(): Quotient | undefined {
    return this.least && ratio(this.least.distance, this.least.rate);
  }

  private exceeds(distance: Gauged, rate: Gauged): boolean {
    const held = this.value();
    return held === undefined || quotients.compare(held, ratio(distance, rate)) > 0;
  }
}

/** `distance / |rate|`. The two denominators are nearly the same, so their gcd is quick, and halves the length. */
function ratio(distance: Quotient, rate: Quotient): Quotient {
  if (distance.num === 0n) return quotients.ZERO;
  const common = gcd(distance.den, rate.den);
  const magnitude = rate.num < 0n ? -rate.num : rate.num;
  return { num: distance.num * (rate.den / common), den: magnitude * (distance.den / common) };
}
