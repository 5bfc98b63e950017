// Reads the numbers of a result that may be anything at all, and words what is wrong with it.
import { type Numeric, toQuotient } from "../numbers/numeric.ts";
import { nearestDouble, type Quotient } from "../numbers/quotient.ts";
import { rational } from "../numbers/rational.ts";
import { ZERO } from "./arithmetic.ts";
import type { Line } from "./statement.ts";

/** One wrong number can upset thousands of sums; the first few say all that is useful. */
const MAX_FAULTS = 20;

/** Numbers with a part this large are shown as decimals. */
const LONG_NUMBER = 10n ** 40n;

/** The faults found in one result. */
export class Audit {
  /** Called between steps of the work, so that a time limit can interrupt it. */
  readonly check: () => void;
  readonly #found: string[] = [];
  #omitted = 0;
  #sawFloat = false;

  constructor(check: () => void) {
    this.check = check;
  }

  get failed(): boolean {
    return this.#found.length > 0;
  }

  fault(message: string): void {
    if (this.#found.length < MAX_FAULTS) this.#found.push(message);
    else this.#omitted++;
  }

  faults(): string[] {
    const faults = [...this.#found];
    if (this.#omitted > 0) faults.push(`Faults not listed: ${this.#omitted}.`);
    if (this.failed && this.#sawFloat) {
      faults.unshift("The result holds floating-point numbers. Solve the model exactly to get a proof.");
    }
    return faults;
  }

  /** A number of the result. If it is none, that is a fault and 0 stands in. */
  number(value: unknown, path: string): Quotient {
    if (value === undefined) {
      this.fault(`${path} is missing.`);
      return ZERO;
    }
    try {
      const number = toQuotient(value as Numeric);
      if (typeof value === "number") this.#sawFloat = true;
      return number;
    } catch (error) {
      this.fault(`${path}: ${(error as Error).message}`);
      return ZERO;
    }
  }

  /** A number for each line, from a record by name. Zeros must be listed too, unless they are `optional`. */
  vector(record: unknown, path: string, lines: readonly Line[], zeros?: "optional"): Quotient[] {
    if (!isRecord(record)) {
      this.fault(
        record === undefined ? `${path} is missing.` : `${path} must be an object of numbers by name.`,
      );
      return [];
    }
    const listed = Object.keys(record);
    if (listed.some((name, k) => name !== lines[k]?.name)) {
      const known = new Set(lines.map(({ name }) => name));
      for (const name of listed.filter((name) => !known.has(name))) {
        this.fault(`${path} lists ${quote(name)}, a name that does not belong there.`);
      }
    }
    return lines.map((line) => {
      this.check();
      if (Object.hasOwn(record, line.name)) return this.number(record[line.name], `${path}.${line.name}`);
      if (zeros !== "optional") this.fault(`${path} has no entry for ${label(line)}.`);
      return ZERO;
    });
  }
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function quote(text: string): string {
  return JSON.stringify(text.length > 80 ? `${text.slice(0, 80)}…` : text);
}

export function label({ kind, name }: Line): string {
  return `${kind} ${quote(name)}`;
}

export function show({ num, den }: Quotient): string {
  const short = den < LONG_NUMBER && num < LONG_NUMBER && -num < LONG_NUMBER;
  return short || num === 0n ? rational(num, den).toString() : `about ${nearestDouble({ num, den })}`;
}
