import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { pairedRatio } from "./paired-ratio.ts";
import { performanceProfile } from "./profile.ts";

describe("performanceProfile", () => {
  it("counts failures among the models, even those that nobody solved", () => {
    const [a, b] = performanceProfile([
      { name: "a", costs: [1, 6, 5, Infinity] },
      { name: "b", costs: [2, 2, Infinity, Infinity] },
    ]);
    expect(a.points).toEqual([
      { factor: 1, share: 0.5 },
      { factor: 3, share: 0.75 },
    ]);
    expect(b.points).toEqual([
      { factor: 1, share: 0.25 },
      { factor: 2, share: 0.5 },
    ]);
  });

  it("gives a contestant that solved nothing a flat curve", () => {
    expect(performanceProfile([{ name: "a", costs: [Infinity] }])[0].points).toEqual([
      { factor: 1, share: 0 },
    ]);
  });

  it.each([[[0]], [[NaN]], [[1, 2]]])("refuses the costs %j", (costs) => {
    const contestants = [
      { name: "a", costs: [1] },
      { name: "b", costs },
    ];
    expect(() => performanceProfile(contestants)).toThrow(/"b" needs a positive cost/);
  });
});

describe("pairedRatio", () => {
  it("gives Student's interval", () => {
    // The ratios are 2¹, 2² and 2³: the exponents have mean 2 and deviation 1, and t(0.975, 2) is 4.302653.
    const { ratio, interval } = pairedRatio([2, 8, 40], [1, 2, 5]);
    expect(ratio).toBeCloseTo(4, 10);
    expect(Math.log2(interval[0])).toBeCloseTo(2 - 4.302653 / Math.sqrt(3), 5);
    expect(Math.log2(interval[1])).toBeCloseTo(2 + 4.302653 / Math.sqrt(3), 5);
  });

  it("keeps failures out of the ratio and in the score", () => {
    expect(pairedRatio([3, Infinity, 1, Infinity], [3, 1, Infinity, Infinity])).toEqual({
      ratio: 1,
      models: 1,
      wins: 1,
      ties: 2,
      losses: 1,
      unanswered: 3,
    });
  });

  it("does not take repeats on one model for more evidence", () => {
    const repeated = pairedRatio([2, 2, 2, 8], [1, 1, 1, 1], ["a", "a", "a", "b"]);
    const once = pairedRatio([2, 8], [1, 1]);
    expect(repeated.models).toBe(2);
    expect(repeated.interval[1]).toBeCloseTo(once.interval[1], 6);
  });

  it("inverts when the contestants swap", () => {
    const cost = fc.integer({ min: 1, max: 1000 });
    fc.assert(
      fc.property(fc.array(fc.tuple(cost, cost), { minLength: 2 }), (pairs) => {
        const [a, b] = [pairs.map(([x]) => x), pairs.map(([, y]) => y)];
        expect(pairedRatio(a, b).interval[0] * pairedRatio(b, a).interval[1]).toBeCloseTo(1, 8);
      }),
    );
  });
});
