import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { certificate, feasiblePoints, models, toProblem } from "../../test/enumerated-proofs.ts";
import { findPointFaults } from "./point.ts";
import { verify } from "./verify.ts";

const faultsOf = (problem, result, options?) => verify(problem, result, options).faults.join("\n");
const named = (point) => Object.fromEntries(point.map((value, j) => [`x${j}`, `${value}`]));

describe("an integer optimum", () => {
  // 2 x0 ≥ 3 makes x0 at least 2.
  const model = { cost: [1, 1, 1], rows: [{ entries: [2, 0, 0], side: 3, scale: [1n, 1n] }] };
  const plain = toProblem(model);
  const problem = { ...plain, objective: { ...plain.objective, constant: 10 } };
  const point = { objective: "12", values: named([2, 0, 0]) };
  const proof = certificate(model, { point: [2, 0, 0], objective: 2 });
  const optimum = { status: "optimal", ...point, proof };

  it("is proved by its own certificate, or by one given beside it", () => {
    expect(verify(problem, optimum)).toEqual({ valid: true, faults: [] });
    expect(verify(problem, { ...optimum, proof: undefined }, { proof: [...proof] }).valid).toBe(true);
    expect(faultsOf(problem, optimum, { proof: "" })).toMatch(/The certificate is empty/);
  });

  it.each([
    [{ proof: undefined }, /^Only feasibility was checked: .* objective 12,/],
    [{ status: "limit", best: point }, /^Only feasibility was checked/],
    [{ status: "limit", best: { ...point, objective: "11" } }, /^The objective is given as 11/],
    [{ status: "limit", best: {} }, /best.values is missing/],
    [{ objective: "13", values: named([2, 1, 0]) }, /bounds the objective by 12, which does not meet 13/],
    [{ objective: "23/2", values: named(["3/2", 0, 0]) }, /"x0" is 3\/2, which is not an integer/],
    [{ objective: "11", values: named([1, 0, 0]) }, /"c1" is 2, below its lower limit 3/],
    [{ proof: proof.replace("range 2 2", "range -inf 2") }, /gives no bound/],
    [{ proof: proof.slice(0, -20) }, /^The proof does not hold. Line \d+/],
    [{ proof: 7 }, /must be the text/],
    [{ relaxed: true }, /duals is missing/],
    [{ status: "infeasible", certificate: { farkas: {} } }, /does not claim that the model is infeasible/],
  ])("is not proved after change %#", (change, fault) => {
    expect(faultsOf(problem, { ...optimum, ...change })).toMatch(fault);
  });

  it("needs no certificate where its duals prove it for the relaxation", () => {
    const prices = { duals: { c1: "1/2" }, reducedCosts: named([0, 1, 1]) };
    const result = { status: "optimal", ...point, ...prices };
    const tight = { ...problem, constraints: [{ terms: { x0: 2 }, lower: 4 }] };
    expect(verify(tight, result).valid).toBe(true);
    expect(faultsOf(problem, result)).toMatch(/^Only feasibility/);
    const fractional = { ...result, objective: "23/2", values: named(["3/2", 0, 0]) };
    expect(faultsOf(problem, fractional)).toMatch(/not an integer/);
    expect(verify(problem, { ...fractional, relaxed: true }).valid).toBe(true);
  });

  it("has its point checked alone", () => {
    expect(findPointFaults(problem, named([3, 1, 0]), "14")).toEqual([]);
    expect(findPointFaults(problem, named([4, "1/2", 0]), "14")).toHaveLength(3);
  });
});

it("only a true result is proved by a model's certificate", () => {
  const property = fc.property(models, fc.nat(5), (model, rank) => {
    const points = feasiblePoints(model);
    const proof = certificate(model, points[0]);
    const isValid = (result) => verify(toProblem(model), { ...result, proof }).valid;
    expect(isValid({ status: "infeasible", certificate: { farkas: {} } })).toBe(points.length === 0);
    if (rank >= points.length) return;
    const { point, objective } = points[rank];
    expect(isValid({ status: "optimal", objective, values: named(point) })).toBe(
      objective === points[0].objective,
    );
  });
  fc.assert(property, { numRuns: 200 });
});

it("infeasibility needs a proof only where its multipliers are empty", () => {
  const problem = { variables: [{ name: "x", binary: true }], constraints: [{ terms: { x: 1 }, lower: 2 }] };
  const claim = (farkas) => ({ status: "infeasible", certificate: { farkas } });
  expect(verify(problem, claim({ c1: "1" })).valid).toBe(true);
  expect(faultsOf(problem, claim({}))).toMatch(/there is no proof/);
});

it("unboundedness needs an integer point", () => {
  const problem = { variables: [{ name: "x", integer: true }], objective: { sense: "max", terms: { x: 1 } } };
  const claim = (x) => ({ status: "unbounded", certificate: { point: { x }, ray: { x: "1/3" } } });
  expect(verify(problem, claim("1")).valid).toBe(true);
  expect(faultsOf(problem, claim("1/2"))).toMatch(/not an integer/);
});
