import type { Constraint, Problem, Progress, Result, Variable } from "@pivotkit/core";
import { indexProblem, seededRandom } from "@pivotkit/core/engine";
import { solveByTableau } from "@pivotkit/modeling";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  isNonsingular,
  optimalityFaults,
  optimalVertex,
  slackVertex,
  statusFaults,
} from "../../../test/vertex-oracle.ts";
import { toFloatModel } from "../../float-model.ts";
import { solveSparse } from "../../solve-sparse.ts";
import type { Vertex } from "../model.ts";
import { type Host, swapHost } from "../platform.ts";
import { presolve, type Presolved } from "./presolve.ts";

const floatModel = (problem: Problem) => toFloatModel(indexProblem(problem));

const outcomeOf = (result: Result) => [
  result.status,
  result.exact,
  result.status === "optimal" && `${result.objective}`,
];

swapHost({ check() {} } as Host);

/** Sparse and degenerate, with parallel rows and columns. A `planted` model is feasible. */
function randomProblem(seed: number, planted: boolean): Problem {
  const random = seededRandom(seed);
  const pick = <T>(...choices: T[]) => choices[Math.floor(random() * choices.length)];
  const coefficient = () => pick(1, 1, 1, -1, -1, 2, -2, 3, 0.1, -0.7);
  const around = (value: number) => ({
    lower: value - pick(0, 0, 0, 1, 2, Infinity, Infinity),
    upper: value + pick(0, 0, 1, 3, Infinity, Infinity),
  });
  const height = pick(1, 2, 3, 5, 8, 12);
  const density = pick(1.2, 2, 3) / height;
  const columns: number[][] = [];
  for (let j = pick(2, 3, 5, 8, 14); j > 0; j--) {
    const scale = coefficient();
    const isCopy = columns.length > 0 && random() < 0.2;
    const fresh = () =>
      Array.from({ length: height + 1 }, (_, i) => (random() < (i ? density : 0.7) ? coefficient() : 0));
    columns.push(
      isCopy ? pick(...columns).map((entry, i) => scale * entry + (i ? 0 : pick(0, 0, 1, -1))) : fresh(),
    );
  }
  const [costs, ...rows] = columns[0].map((_, i) => columns.map((column) => column[i]));
  while (random() < 0.3) {
    const scale = coefficient();
    rows.push(pick(...rows).map((entry) => scale * entry));
  }
  const point = columns.map(() => pick(0, 0, 1, 2, -1));
  const terms = (row: number[]) => row.map((entry, j) => [`x${j}`, entry] as const);
  const activity = (row: number[]) =>
    Number(row.reduce((sum, entry, j) => sum + entry * point[j], 0).toFixed(9));
  return {
    variables: point.map((value, j) => ({ name: `x${j}`, ...around(value) })),
    objective: { sense: "min", terms: terms(costs) },
    constraints: rows.map((row) => ({
      terms: terms(row),
      ...around(activity(row) + (planted ? 0 : pick(0, 0, 2, -3))),
    })),
  };
}

describe("on random models", () => {
  const numRuns = 800;

  test.each([true, false])(
    "an optimum comes back as an optimal vertex, and no other status changes (planted: %s)",
    (planted) => {
      let restored = 0;
      const property = fc.property(fc.noShrink(fc.noBias(fc.nat())), (seed) => {
        const model = floatModel(randomProblem(seed, planted));
        const presolved = presolve(model);
        if (!presolved) return;
        const optimum = optimalVertex(presolved.model);
        const vertex = presolved.postsolve(optimum ?? slackVertex(presolved.model));
        expect(optimum ? optimalityFaults(model, vertex, 1e-9) : statusFaults(model, vertex)).toEqual([]);
        expect(isNonsingular(model, vertex)).toBe(true);
        if (optimum) restored++;
        else expect(optimalVertex(model)).toBeUndefined();
      });
      fc.assert(property, { numRuns });
      expect(restored).toBeGreaterThan(numRuns / 10);
    },
  );

  test("a vertex that is not optimal comes back as a basis", () => {
    const property = fc.property(fc.noShrink(fc.noBias(fc.nat())), (seed) => {
      const model = floatModel(randomProblem(seed, true));
      const presolved = presolve(model);
      if (!presolved) return;
      const otherOptimum = optimalVertex({
        ...presolved.model,
        cost: presolved.model.cost.map((cost) => -cost),
      });
      const vertex = presolved.postsolve(otherOptimum ?? slackVertex(presolved.model));
      expect(statusFaults(model, vertex)).toEqual([]);
      expect(isNonsingular(model, vertex)).toBe(true);
    });
    fc.assert(property, { numRuns });
  });

  test("the exact answer is the tableau's, with and without presolve", () => {
    const property = fc.property(fc.noShrink(fc.noBias(fc.nat())), fc.boolean(), (seed, planted) => {
      const problem = randomProblem(seed, planted);
      const expected = outcomeOf(solveByTableau(problem));
      for (const presolve of [true, false])
        expect(outcomeOf(solveSparse(problem, { presolve }))).toEqual(expected);
    });
    fc.assert(property, { numRuns: numRuns / 2 });
  });
});

test("bounds that are far off give the tableau's answer, whether or not they bind", () => {
  const farOff = <T extends { lower?: unknown; upper?: unknown }>(line: T, k: number) => ({
    ...line,
    lower: line.lower === -Infinity && k % 3 > 0 ? -1e20 : line.lower,
    upper: line.upper === Infinity && k % 4 > 0 ? 1e20 : line.upper,
  });
  const property = fc.property(fc.noShrink(fc.noBias(fc.nat())), (seed) => {
    const { variables, objective, constraints } = randomProblem(seed, true);
    const problem = { objective, variables: variables?.map(farOff), constraints: constraints?.map(farOff) };
    expect(outcomeOf(solveSparse(problem))).toEqual(outcomeOf(solveByTableau(problem)));
  });
  fc.assert(property, { numRuns: 300 });
});

/** Two rows and three columns that no reduction applies to. Each case adds to it. */
const CORE = {
  costs: { x: 3, y: 4, z: 2 },
  rows: [
    { terms: { x: 2, y: 3, z: 1 }, upper: 12 },
    { terms: { x: 3, y: 1, z: 4 }, upper: 15 },
  ],
};

interface Addition {
  costs?: Record<string, number>;
  /** Terms to add to each of the core's rows. */
  columns?: Record<string, number>[];
  rows?: Constraint[];
  variables?: Variable[];
}

function coreWith({ costs, columns = [], rows = [], variables }: Addition): Problem {
  const core = CORE.rows.map(({ terms, upper }, i) => ({ terms: { ...terms, ...columns[i] }, upper }));
  return {
    objective: { sense: "max", terms: { ...CORE.costs, ...costs } },
    constraints: [...core, ...rows],
    variables,
  };
}

const BOTH_ROWS = [
  { u: 1, v: 2 },
  { u: 2, v: 1 },
];
const upTo = (upper: number, ...names: string[]) => names.map((name) => ({ name, upper }));

test("it removes a column that costs more than others that cover its rows", () => {
  const covering = (cost: number) => ({
    objective: { sense: "min", terms: { a: 2, b: 3, c: 4, all: cost } },
    constraints: [
      { terms: { a: 1, b: 1, all: 1 }, lower: 1 },
      { terms: { b: 1, c: 1, all: 1 }, lower: 1 },
      { terms: { a: 1, c: 1, all: 1 }, lower: 1 },
    ],
  });
  // The duals are at most 2, 3 and 2.
  expect(presolve(floatModel(covering(7)))?.model.columns).toBe(3);
  expect(presolve(floatModel(covering(4)))).toBeNull();
});

test("a model with nothing to remove is left alone", () => {
  expect(presolve(floatModel(coreWith({})))).toBeNull();
});

test.each<[string, Addition, number[]]>([
  ["an empty row", { rows: [{ terms: {}, upper: 1 }] }, [2, 3]],
  ["a singleton row", { rows: [{ terms: { y: -2 }, lower: -3 }] }, [2, 3]],
  ["a duplicate row", { rows: [{ terms: { x: -4, y: -6, z: -2 }, lower: -20 }] }, [2, 3]],
  ["a redundant row", { rows: [{ terms: { x: 1, y: 1 }, upper: 6 }], variables: upTo(3, "x", "y") }, [2, 3]],
  [
    "a forcing row",
    { costs: { u: 9, v: 8 }, columns: BOTH_ROWS, rows: [{ terms: { u: 1, v: 1 }, upper: 0 }] },
    [2, 3],
  ],
  [
    "a fixed column",
    { costs: { u: 1 }, columns: [{ u: 1 }, { u: -1 }], variables: [{ name: "u", lower: 2, upper: 2 }] },
    [2, 3],
  ],
  ["a column that only costs", { costs: { u: -1 }, columns: [{ u: 1 }, { u: 2 }] }, [2, 3]],
  ["a costless singleton", { columns: [{ u: -1 }], variables: upTo(2, "u") }, [2, 3]],
  ["a duplicate column", { costs: { u: 6 }, columns: [{ u: 4 }, { u: 6 }], variables: upTo(1, "u") }, [2, 3]],
  ["a worse copy of a column", { costs: { u: 5 }, columns: [{ u: 4 }, { u: 6 }] }, [2, 3]],
  ["a dominated column", { costs: { u: -9, v: -30 }, columns: [{ u: -1, v: -2 }, { v: 1 }] }, [2, 4]],
  ["a doubleton equation", { columns: [{ u: 1 }], rows: [{ terms: { u: 1, y: 1 }, equal: 2 }] }, [2, 3]],
  [
    "an implied free column",
    { columns: [{ u: 1 }], rows: [{ terms: { u: 1, x: -1, z: -1 }, equal: 1 }] },
    [2, 3],
  ],
  [
    "a row whose side is too far off to add safely",
    { rows: [{ terms: { x: 1, y: 2 }, upper: 1e30 }] },
    [2, 3],
  ],
])("it removes %s", (_, addition, size) => {
  const model = floatModel(coreWith(addition));
  const presolved = presolve(model) as Presolved;
  expect([presolved.model.rows, presolved.model.columns]).toEqual(size);
  const vertex = presolved.postsolve(optimalVertex(presolved.model) as Vertex);
  expect(optimalityFaults(model, vertex, 1e-9)).toEqual([]);
});

test.each<[string, Addition]>([
  ["an empty row that cannot hold", { rows: [{ terms: {}, lower: 1 }] }],
  ["a singleton row against a bound", { rows: [{ terms: { x: 1 }, upper: -1e-12 }] }],
  ["an empty column that gains for ever", { costs: { u: 1 } }],
  ["a number too large to add safely", { rows: [{ terms: { x: 1 }, lower: 1e30 }] }],
])("it leaves %s to the simplex method", (_, addition) => {
  expect(presolve(floatModel(coreWith(addition)))).toBeNull();
});

describe("its work stays linear, so that it finishes", () => {
  const many = <T>(item: (k: number) => T) => Array.from({ length: 20_000 }, (_, k) => item(k));
  const all = many((k) => [`x${k}`, 1 + (k % 7)] as const);

  test.each<[string, Constraint[]]>([
    [
      "a star of equations",
      many((k) => ({
        terms: [
          [`x${k}`, 1],
          ["hub", -1],
        ],
        equal: k % 5,
      })),
    ],
    [
      "a chain of equations",
      many((k) => ({
        terms: [
          [`x${k}`, 1],
          [`x${k + 1}`, -1],
        ],
        equal: 1,
      })),
    ],
    ["ever tighter rows on one column", many((k) => ({ terms: [["x0", 1]], upper: 1e6 - k }))],
  ])("%s", (_, rows) => {
    const problem = {
      objective: { sense: "max" as const, terms: all },
      constraints: [...rows, { terms: all, upper: 1e12 }],
    };
    expect(presolve(floatModel(problem))?.model.rows).toBeLessThanOrEqual(1);
  });
});

test("a caller can cancel it", () => {
  let stage;
  const onProgress = (progress: Progress) => (stage = progress.stage) !== "presolve" && slowly();
  const slowly = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 110);
  expect(solveSparse(coreWith({}), { onProgress })).toMatchObject({ status: "limit", limit: "cancelled" });
  expect(stage).toBe("presolve");
});
