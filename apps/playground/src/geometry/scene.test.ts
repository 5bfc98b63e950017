import fc from "fast-check";
import { expect, test } from "vitest";
import { inBox, sceneOf } from "./scene.ts";
import { axis, clip, dot, scaled } from "./space.ts";

function figure(rows) {
  const dimension = rows[0].length - 1;
  const variables = ["x", "y", "z"].slice(0, dimension);
  const signs = variables.map((name, k) => ({
    name,
    normal: scaled(axis(dimension, k), -1),
    offset: 0,
    isSign: true,
  }));
  const sides = rows.map((row, i) => ({
    name: `c${i}`,
    normal: row.slice(0, -1),
    offset: row.at(-1),
    isSign: false,
  }));
  return { variables, sides: [...sides, ...signs], gradient: variables.map(() => 1) };
}

/** The region's corners in the model's units. */
function corners({ axes, boundaries }) {
  const all = boundaries.flatMap(({ feasible }) => feasible);
  const texts = all.map((point) =>
    axes.map(({ from, to }, k) => Number((from + point[k] * (to - from)).toFixed(6)) + 0).join(),
  );
  return [...new Set(texts)].sort();
}

test("a polygon has its corners, however unlike its axes' scales", () => {
  const scene = sceneOf(
    figure([
      [1, 0, 4],
      [0, 1, 6e6],
      [3, 2e-6, 18],
    ]),
    [[0, 0]],
  );
  expect(corners(scene)).toEqual(["0,0", "0,6000000", "2,6000000", "4,0", "4,3000000"]);
  expect(scene.isOpen).toBe(false);
});

test("an equation leaves a segment in the plane and a polygon in space", () => {
  expect(
    corners(
      sceneOf(
        figure([
          [1, 1, 4],
          [-1, -1, -4],
        ]),
        [[4, 0]],
      ),
    ),
  ).toEqual(["0,4", "4,0"]);
  expect(
    corners(
      sceneOf(
        figure([
          [1, 1, 1, 2],
          [-1, -1, -1, -2],
        ]),
        [[2, 0, 0]],
      ),
    ),
  ).toEqual(["0,0,2", "0,2,0", "2,0,0"]);
});

test("a region is open only if it goes on for ever, not if the picture cuts it off", () => {
  expect(sceneOf(figure([[1, -1, 1]]), [[1, 0]]).isOpen).toBe(true);
  const cut = sceneOf(
    figure([
      [1, 0, 1],
      [0, 1, 1e6],
    ]),
    [[1, 0]],
  );
  expect([cut.isOpen, cut.openings.length]).toEqual([false, 1]);
});

test("an empty region shows the sides that clash", () => {
  const scene = sceneOf(
    figure([
      [1, 1, 1],
      [-1, -1, -50],
    ]),
    [[1, 0]],
  );
  expect(corners(scene)).toEqual([]);
  expect(scene.boundaries.map(({ name }) => name)).toContain("c1");
});

test("the path is in the picture, and a point is in the drawn region exactly if it is feasible", () => {
  const small = fc.integer({ min: -6, max: 6 });
  const rows = fc.array(fc.tuple(small, small, small), { minLength: 1, maxLength: 5 });
  fc.assert(
    fc.property(rows, fc.tuple(small, small), (rows, point) => {
      const model = figure(rows);
      const { axes, halfSpaces } = sceneOf(model, [point]);
      const place = inBox(axes, point);
      expect(place.every((value) => value > 0 && value < 1)).toBe(true);
      expect(clip([place], halfSpaces).length === 1).toBe(
        model.sides.every(({ normal, offset }) => dot(normal, point) <= offset),
      );
    }),
  );
});
