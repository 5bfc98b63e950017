// Balanced flows from n sources to n sinks. One of their 2n equations is always redundant.
import type { Problem } from "@pivotkit/core";
import type { Draw } from "./draw.ts";

/** A transportation model with random supplies, demands and costs. */
export function transport(n: number, draw: Draw): Problem {
  const supplies = Array.from({ length: n }, () => draw(10, 99));
  const demands = supplies.map(() => 1);
  const total = supplies.reduce((sum, supply) => sum + supply);
  const cuts = supplies.map((_, k) => (k === 0 ? total - n : draw(0, total - n))).sort((a, b) => a - b);
  cuts.forEach((cut, k) => (demands[k] += cut - (cuts[k - 1] ?? 0)));
  return balancedFlow(supplies, demands, draw);
}

/** An assignment model with random costs. At every vertex, n − 1 basic variables are zero. */
export function assignment(n: number, draw: Draw): Problem {
  const ones = Array.from({ length: n }, () => 1);
  return balancedFlow(ones, ones, draw);
}

function balancedFlow(supplies: number[], demands: number[], draw: Draw): Problem {
  const arc = (source: number, sink: number): string => `x${source + 1}_${sink + 1}`;
  const costs = supplies.flatMap((_, i) => demands.map((_, j) => [arc(i, j), draw(1, 99)] as const));
  const sources = supplies.map((supply, i) => ({
    name: `source${i + 1}`,
    terms: demands.map((_, j) => [arc(i, j), 1] as const),
    equal: supply,
  }));
  const sinks = demands.map((demand, j) => ({
    name: `sink${j + 1}`,
    terms: supplies.map((_, i) => [arc(i, j), 1] as const),
    equal: demand,
  }));
  return { objective: { sense: "min", terms: costs }, constraints: [...sources, ...sinks] };
}
