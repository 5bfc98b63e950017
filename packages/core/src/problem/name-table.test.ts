import fc from "fast-check";
import { expect, test } from "vitest";
import { ModelError } from "../errors.ts";
import { indexProblem } from "./indexed-problem.ts";
import { NameTable } from "./name-table.ts";

test("numbers names as a Map would, while it grows", () => {
  const names = fc.array(fc.string({ maxLength: 3 }), { minLength: 600, maxLength: 2000 });
  const property = fc.property(names, (list) => {
    const table = new NameTable();
    const map = new Map();
    const seen = list.map((name) => [table.get(name), table.set(name), table.size]);
    const expected = list.map((name) => {
      const before = map.get(name);
      return [before, before ?? map.set(name, map.size).size - 1, map.size];
    });
    expect(seen).toEqual(expected);
  });
  fc.assert(property, { numRuns: 10 });
});

test("a problem is indexed alike with either table, in whatever order its terms come", () => {
  const terms = fc.array(fc.tuple(fc.constantFrom(..."abcdefg"), fc.integer({ min: 1, max: 9 })));
  const property = fc.property(fc.array(terms), (rows) => {
    const problem = { constraints: rows.map((terms) => ({ terms })) };
    const indexed = indexProblem(problem, new NameTable());
    expect(indexed).toEqual(indexProblem(problem));
    const { rowStart, entryColumn, entries, variableNames } = indexed;
    expect([entryColumn.length, entries.doubles.length]).toEqual([rowStart.at(-1), rowStart.at(-1)]);
    rows.forEach((row, i) => {
      const sums = new Map();
      for (const [name, value] of row) sums.set(name, (sums.get(name) ?? 0) + value);
      const found = entryColumn.map((j, k) => [variableNames[j], entries.doubles[k]]);
      expect(found.slice(rowStart[i], rowStart[i + 1])).toEqual([...sums]);
    });
  });
  fc.assert(property);
});

test.each([null, undefined, 7, ""])("%j as a name is refused with either table", (name) => {
  const problem = { variables: [{ name: "x" }], constraints: [{ terms: [[name, 1]] }] };
  expect(() => indexProblem(problem)).toThrow(ModelError);
  expect(() => indexProblem(problem, new NameTable())).toThrow(ModelError);
});
