import fc from "fast-check";
import { expect, test } from "vitest";
import { sceneOf } from "./scene.ts";
import { Sweep } from "./sweep.ts";

const side = (normal, offset) => ({ name: "", normal, offset, isSign: offset === 0 });

function sweepOf(sides, costs, sense, path) {
  const gradient = costs.map((cost) => (sense === "max" ? cost : -cost));
  const objective = { name: "z", sense, constant: 7 };
  const figure = {
    variables: ["x", "y"],
    sides: [side([-1, 0], 0), side([0, -1], 0), ...sides],
    gradient,
    objective,
  };
  return new Sweep(figure, sceneOf(figure, path));
}

test("a line meets a triangle between its worst corner and its best, and the keys stop at each", () => {
  const [length, cost] = [fc.integer({ min: 1, max: 5000 }), fc.integer({ min: -9, max: 9 })];
  const property = fc.property(
    length,
    length,
    cost,
    cost,
    fc.constantFrom("max", "min"),
    (a, b, p, q, sense) => {
      fc.pre(p !== 0 || q !== 0);
      const sweep = sweepOf([side([b, a], a * b)], [p, q], sense, [
        [a, 0],
        [0, b],
      ]);
      const values = [7, 7 + p * a, 7 + q * b].sort((u, v) => (sense === "max" ? u - v : v - u));
      const [worst, , best] = values;
      const beyond = (best - worst) / 1000;
      const contacts = [worst - beyond, worst, best - beyond, best, best + beyond].map((value) =>
        sweep.contact(value),
      );
      expect(contacts).toEqual(["misses", "meets", "meets", "best", "misses"]);

      const stops = [sweep.least];
      while (sweep.next(stops.at(-1), 1) !== stops.at(-1)) stops.push(sweep.next(stops.at(-1), 1));
      for (const value of values)
        expect(Math.min(...stops.map((stop) => Math.abs(stop - value)))).toBeLessThan(0.1);
    },
  );
  fc.assert(property);
});

test("a line meets an open region beyond the picture too", () => {
  const sweep = sweepOf([side([0, 1], 1)], [1, 1], "max", [[0, 0]]);
  expect(sweep.contact(1e6)).toBe("meets");
});
