import fc from "fast-check";
import { expect, test } from "vitest";
import { PriorityQueue } from "./priority-queue.ts";

test("gives back the least key, however pushes and pops alternate", () => {
  const property = fc.property(
    fc.array(fc.option(fc.integer({ min: -9, max: 9 })), { size: "medium" }),
    (keys) => {
      const queue = new PriorityQueue(keys.length);
      const waiting = [];
      for (const [item, key] of keys.entries()) {
        if (key !== null) {
          queue.push(item, key);
          waiting.push(key);
        } else if (waiting.length > 0) {
          expect(keys[queue.pop()]).toBe(waiting.sort((a, b) => a - b).shift());
        }
      }
      expect(queue.count).toBe(waiting.length);
    },
  );
  fc.assert(property);
});
