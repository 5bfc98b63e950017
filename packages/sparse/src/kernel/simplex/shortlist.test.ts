import { seededRandom } from "@pivotkit/core/engine";
import fc from "fast-check";
import { expect, test } from "vitest";
import { seeds } from "../../../test/planted.ts";
import { Shortlist } from "./shortlist.ts";

test("the best item is the one that a full search finds, with ties or without", () => {
  const property = fc.property(
    seeds,
    fc.constantFrom(5, 3000),
    fc.constantFrom(2, 1e6),
    (seed, size, levels) => {
      const random = seededRandom(seed);
      const list = new Shortlist(size);
      const change = (item) => {
        list.violation[item] = Math.floor(random() * levels);
        list.weight[item] = random() < 0.5 ? 1 : 4;
      };
      for (let item = 0; item < size; item++) change(item);
      for (let round = 0; round < 400; round++) {
        const most = list.violation.reduce(
          (best, violation, item) => Math.max(best, violation / list.weight[item]),
          0,
        );
        const best = list.best();
        expect(best < 0 ? 0 : list.violation[best] / list.weight[best]).toBe(most);
        if (best >= 0) list.violation[best] = 0;
        const changed = Int32Array.from(
          { length: round % 150 === 0 ? size : round % 3 },
          () => random() * size,
        );
        changed.forEach(change);
        list.touchAll(changed, changed.length);
      }
    },
  );
  fc.assert(property, { numRuns: 12 });
});
