// Floating-point answers against proved ones.
import { seededRandom } from "@pivotkit/core/engine";
import fc from "fast-check";
import { expect, test } from "vitest";
import { planted, seeds } from "../test/planted.ts";
import { solveSparse } from "./solve-sparse.ts";

/** A model of any status, whose numbers lie within `orders` powers of ten of 1. */
function scattered(seed, orders) {
  const random = seededRandom(seed);
  const pick = (...choices) => choices[Math.floor(random() * choices.length)];
  const size = () => Number(`${pick(1, 2, 3, 5, 7, 9)}e${Math.round((2 * random() - 1) * orders)}`);
  const number = () => pick(-1, 1, 1) * size();
  const names = Array.from({ length: pick(2, 5, 10, 20) }, (_, j) => `x${j}`);
  const terms = () => names.flatMap((name) => (random() < 0.5 ? [[name, number()]] : []));
  return {
    variables: names.map((name) => ({ name, lower: pick(0, 0, -size(), null), upper: pick(null, size()) })),
    objective: { sense: pick("min", "max"), terms: terms() },
    constraints: Array.from({ length: pick(1, 3, 8, 15) }, () => ({
      terms: terms(),
      ...pick({ upper: size() }, { lower: -size() }, { lower: number() }, { equal: 0 }),
    })),
  };
}

function isRight(problem, { status, objective }) {
  const proved = solveSparse(problem);
  if (status !== "optimal" || proved.status !== "optimal") return status === proved.status;
  return Math.abs(objective - proved.objective) <= 1e-6 * Math.abs(proved.objective) + 1e-9;
}

const isDoubted = ({ warnings }) => warnings.some((warning) => warning.includes("may be wrong"));

test("small whole numbers give the right answer with no warning, by the dense table or without it", () => {
  const property = fc.property(seeds, fc.constantFrom(undefined, true, false), (seed, presolve) => {
    const problem = scattered(seed, 0);
    const result = solveSparse(problem, { exact: false, presolve });
    expect(isRight(problem, result)).toBe(true);
    expect(result.warnings).toEqual([]);
  });
  fc.assert(property, { numRuns: 600 });
});

test("larger models of ordinary numbers draw no warning", () => {
  const property = fc.property(seeds, (seed) => {
    expect(solveSparse(planted(seed, 60, 200).problem, { exact: false }).warnings).toEqual([]);
  });
  fc.assert(property, { numRuns: 50 });
});

test("where numbers span ten orders of magnitude, an answer is nearly always right, refined or warned of", () => {
  const count = { refined: 0, silent: 0, needless: 0 };
  for (let seed = 0; seed < 2000; seed++) {
    const problem = scattered(seed, 5);
    const result = solveSparse(problem, { exact: false });
    if (result.limit === "numerical") continue;
    if (!isRight(problem, result)) count.silent += Number(!isDoubted(result));
    else if (isDoubted(result)) count.needless++;
    else if (result.stats.safeguards?.refinement) count.refined++;
  }
  expect(count.silent).toBeLessThanOrEqual(1);
  expect(count.needless).toBeLessThan(20);
  expect(count.refined).toBeGreaterThan(10);
});

test("a result with many variables still has every reduced cost, whatever is solved next", () => {
  const terms = Array.from({ length: 6000 }, (_, j) => [`x${j}`, j + 1]);
  const problem = {
    objective: { sense: "min", terms },
    constraints: [{ terms: terms.map(([name]) => [name, 1]), lower: 2 }],
  };
  const result = solveSparse(problem, { exact: false });
  const frozen = Object.freeze(solveSparse(problem, { exact: false }));
  solveSparse({ ...problem, objective: { sense: "max", terms: {} } }, { exact: false });
  const expected = Object.fromEntries(terms.map(([name, cost]) => [name, cost - 1]));
  expect(frozen.reducedCosts).toEqual(expected);
  expect(structuredClone(result).reducedCosts).toEqual(expected);
  expect(JSON.parse(JSON.stringify(result)).reducedCosts).toEqual(expected);
  expect(result.reducedCosts).toBe(result.reducedCosts);
  result.reducedCosts = {};
  expect(result.reducedCosts).toEqual({});
});

test.each([
  [
    "unbounded",
    { objective: { sense: "max", terms: { x: 1e-8, y: 3000 } }, variables: [{ name: "y", upper: 900 }] },
  ],
  [
    "infeasible",
    { objective: { sense: "max", terms: { x: 90 } }, constraints: [{ terms: {}, equal: 1e-8 }] },
  ],
  [
    "optimal",
    {
      objective: { sense: "min", terms: { x: -2e-5, y: 8e6 } },
      variables: [
        { name: "x", lower: -0.7, upper: 6e6 },
        { name: "y", lower: -6e6 },
      ],
      constraints: [
        { terms: { x: -6e-7, y: 8e8 }, upper: 5e5 },
        { terms: { x: 70, y: -0.007 }, upper: 9e-6 },
      ],
    },
  ],
])("a model that is %s by less than the tolerances is not misreported in silence", (status, problem) => {
  const result = solveSparse(problem, { exact: false });
  expect(solveSparse(problem).status).toBe(status);
  expect(result.status === status || isDoubted(result)).toBe(true);
});
