/** A copy of plain data with every `Rational` in it rounded to the nearest double. */
export function inDoubles(data: unknown): unknown {
  if (typeof data !== "object" || data === null) return data;
  if (Array.isArray(data)) return data.map(inDoubles);
  if (Object.getPrototypeOf(data) !== Object.prototype) return data.valueOf();
  return Object.fromEntries(Object.entries(data).map(([key, value]) => [key, inDoubles(value)]));
}
