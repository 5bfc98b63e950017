// An unbounded model's ray, in words.
import { type ByName, type Numeric, type Rational, rational } from "@pivotkit/core";
import { gcd } from "@pivotkit/core/engine";
import { type Block, type Inline, nameSpan } from "../document/document.ts";
import { signOf } from "../document/value.ts";
import { MAX_ROWS } from "../result/value-table.ts";
import { compactNumber, magnitude } from "./algebra.ts";

/** Larger whole numbers make a proportion no easier to read than the ray's own. */
const LARGEST_SHARE = 1000n;

/** Which variables move along a ray, which way, and in what proportion. */
export function growthBlock(ray: ByName<Numeric>, all: boolean): Block {
  const moving = Object.keys(ray).filter((name) => signOf(ray[name]) !== 0);
  const shown = all ? moving : moving.slice(0, MAX_ROWS);
  const growing = shown.filter((name) => signOf(ray[name]) > 0);
  const falling = shown.filter((name) => signOf(ray[name]) < 0);
  const clauses = [clause(growing, "grow"), clause(falling, "fall")].filter(({ length }) => length > 0);
  const shares = wholeShares([...growing, ...falling].map((name) => magnitude(ray[name])));
  const proportion =
    shares.length > 1 ? [", in the proportion ", joined(shares.map(compactNumber), " : ")] : "";
  const others = shown.length < moving.length ? ` ${moving.length - shown.length} more move with them.` : "";
  return {
    kind: "paragraph",
    text: ["Along it, ", joined(clauses, " while "), " without limit", proportion, ".", others],
  };
}

function clause(names: string[], verb: string): Inline[] {
  const spans = names.map(nameSpan);
  if (spans.length <= 1) return spans.map((span) => [span, ` ${verb}s`]);
  return [joined(spans.slice(0, -1), ", "), " and ", spans[spans.length - 1], ` ${verb}`];
}

function joined(parts: readonly Inline[], separator: string): Inline {
  return parts.map((part, position) => (position === 0 ? part : [separator, part]));
}

/** The least whole numbers in the same proportion, if they are small; else the numbers as they are. */
function wholeShares(rates: (Rational | number)[]): (Rational | number)[] {
  if (!rates.every((rate): rate is Rational => typeof rate !== "number")) return rates;
  const multiple = rates.reduce((lcm, { d }) => lcm * (d / gcd(lcm, d)), 1n);
  const divisor = rates.reduce((common, { n }) => gcd(common, n), 0n);
  const shares = rates.map(({ n, d }) => (n / divisor) * (multiple / d));
  return shares.every((share) => share <= LARGEST_SHARE) ? shares.map((share) => rational(share)) : rates;
}
