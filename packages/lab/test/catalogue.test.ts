// The built-in rules need both engines to be tested, and this is the first package that has both.
import { readFileSync } from "node:fs";
import { builtInRules, withFallback } from "@pivotkit/core";
import { resolveRules } from "@pivotkit/core/engine";
import { parse } from "@pivotkit/modeling";
import { describe, expect, it } from "vitest";
import { generateModel } from "../src/index.ts";
import { solveOn } from "../src/runner/job.ts";

const readCase = (name) => parse(readFileSync(new URL(`../../pivotkit/test/cases/${name}`, import.meta.url)));

const best = (candidates, score) => candidates.reduce((a, b) => (score(b) > score(a) * (1 + 1e-9) ? b : a));

describe.each(["tableau", "sparse"])("on the %s engine", (engine) => {
  /** The names of the columns that enter, in order. */
  function path(problem, rule, options = {}) {
    const names = [];
    const listener = { name: "listener", onPivot: ({ column }, view) => names.push(view.columnName(column)) };
    solveOn(engine, problem, { ...options, rule: [rule, listener] });
    return names;
  }

  it.each([1, 2, 3, 6, 10, 12])(
    "Dantzig's rule visits every vertex of the Klee-Minty cube of dimension %i",
    (n) => {
      const { objective, stats } = solveOn(engine, generateModel("klee-minty", n), { rule: "dantzig" });
      expect(String(objective)).toBe(String(5 ** n));
      expect(stats.pivots).toEqual({ elimination: 0, phase1: 0, phase2: 2 ** n - 1 });
    },
  );

  it.each(["steepest-edge", "greatest-improvement"])("%s crosses the cube in one pivot", (rule) => {
    expect(path(generateModel("klee-minty", 8), rule)).toEqual(["x8"]);
  });

  it.each(builtInRules)("$name finds the optimum of the paper's example", (rule) => {
    const { objective, exact } = solveOn(engine, readCase("paper.lp"), { rule });
    expect([String(objective), exact]).toEqual(["265/8", true]);
  });

  it.each(builtInRules.filter(({ terminates }) => terminates))(
    "$name ends on the cycling examples",
    (rule) => {
      expect(String(solveOn(engine, readCase("cycle-phase2.lp"), { rule }).objective)).toBe("-1/20");
      expect(solveOn(engine, readCase("cycle-phase1.lp"), { rule }).status).toBe("optimal");
    },
  );

  it.each(["principal-row", "two-phase"])(
    "steepest-edge's updates follow its definition after the %s start",
    (start) => {
      const byDefinition = {
        name: "definition",
        entering: (columns, view) =>
          best(columns, (j) => -view.price(j) / Math.hypot(1, ...Array.from(view.column(j)))),
      };
      for (let seed = 0; seed < 5; seed++) {
        const problem = generateModel("random-dense", 20, seed);
        const boxed = { ...problem, variables: problem.variables.map(({ name }) => ({ name, upper: 6 })) };
        for (const model of [problem, boxed]) {
          const expected = path(model, byDefinition, { start });
          expect(expected.length).toBeGreaterThan(15);
          expect(path(model, "steepest-edge", { start })).toEqual(expected);
        }
      }
    },
  );

  it("devex discounts a column that has grown in the pivot row", () => {
    // After x enters, y has price −21 and weight 16, and z has price −6 and weight 1.
    const problem = parse("max 7x - 7y + 6z; a: x - 4y <= 1; b: y + z <= 5");
    expect(path(problem, "dantzig").slice(0, 2)).toEqual(["x", "y"]);
    expect(path(problem, "devex").slice(0, 2)).toEqual(["x", "z"]);
  });

  it("greatest-drop goes by the gain in the first phase and by the price in the second", () => {
    const problem = parse("min x + y; 2x + y >= 4; a: x <= 1/2; b: y <= 3");
    expect([path(problem, "dantzig")[0], path(problem, "greatest-drop")[0]]).toEqual(["x", "y"]);
    expect(path(generateModel("klee-minty", 4), "greatest-drop")).toHaveLength(15);
  });

  it.each(["principal-row", "two-phase"])(
    "cost-aware reaches feasibility by the cheap column under %s",
    (start) => {
      const problem = parse("min 9x + y; 5x + 4y >= 20");
      expect(path(problem, "steepest-edge", { start })).toEqual(["x", "y"]);
      expect(path(problem, "cost-aware", { start })).toEqual(["y"]);
      expect(path(problem, "cost-aware,bland-on-stall", { start })).toEqual(["y"]);
      expect(path(problem, "cost-aware,dantzig", { start })).toEqual(["x", "y"]);
    },
  );

  it("cost-aware needs fewer pivots than steepest edge on transportation models", () => {
    const pivots = (rule) =>
      [0, 1, 2, 3, 4].flatMap((seed) => path(generateModel("transport", 9, seed), rule));
    expect(pivots("cost-aware").length).toBeLessThan(pivots("steepest-edge").length);
  });

  it("the view's reduced costs follow their definition in both phases", () => {
    const problem = parse("max -3x - 200y + z; 2x + 50y - z >= 8; x + 300y >= 6; x - 10y + z <= 3");
    const costs = { x: 3, y: 200, z: -1 };
    const phases = new Set();
    const entering = (columns, view) => {
      const costOf = (j) => (j && costs[view.columnName(j)]) || 0;
      phases.add(view.phase);
      for (const j of columns) {
        const terms = Array.from(view.column(j), (entry, i) => i && entry * costOf(view.basicColumn(i)));
        expect(view.reducedCost(j)).toBeCloseTo(costOf(j) - terms.reduce((a, b) => a + b), 8);
      }
      return columns.at(-1);
    };
    solveOn(engine, problem, { rule: { name: "checker", entering }, start: "two-phase" });
    expect([...phases]).toEqual([1, 2]);
  });

  it("least-recent goes round the columns in order", () => {
    expect(path(generateModel("klee-minty", 3), "least-recent").slice(0, 3)).toEqual(["x1", "x2", "x3"]);
  });

  it("least-entered tries a new column where Dantzig's rule goes back to an old one", () => {
    const cube = generateModel("klee-minty", 4);
    const [dantzig, zadeh] = [path(cube, "dantzig"), path(cube, "least-entered")];
    expect(zadeh.slice(0, 4)).toEqual(dantzig.slice(0, 4));
    expect(dantzig.slice(0, 4)).toContain(dantzig[4]);
    expect(zadeh.slice(0, 4)).not.toContain(zadeh[4]);
  });

  it("random-edge repeats with its seed, and only then", () => {
    const walk = (seed) => path(generateModel("transport", 6), "random-edge", { seed });
    expect(walk(1)).toEqual(walk(1));
    expect(walk(1)).not.toEqual(walk(2));
  });

  it.each([
    ["first-b", 1],
    ["largest-b", 2],
    ["smallest-b", 3],
    ["scaled-b", 4],
  ])("%s takes row %i as the principal row", (name, row) => {
    const problem = parse("min x + y; 2x + y >= 5; 30x + 40y >= 50; x + 2y >= 1; x + y >= 9");
    const [rule] = resolveRules(name);
    const chosen = [];
    const principalRow = (...values) => chosen[chosen.push(rule.principalRow(...values)) - 1];
    solveOn(engine, problem, { rule: { name, principalRow } });
    expect(chosen).toEqual([row]);
  });

  it("the fallback hands a stall to Bland's rule, and takes the choice back after it", () => {
    const stalls = [];
    const rule = {
      name: "last",
      entering: (columns, view) => (stalls.push(view.stalledPivots), columns.at(-1)),
    };
    const { status, stats } = solveOn(engine, generateModel("degenerate", 20), {
      rule: withFallback(rule, { after: 2 }),
    });
    expect(status).toBe("optimal");
    expect(Math.max(...stalls)).toBe(1);
    expect(stalls.length).toBeGreaterThan(6);
    expect(stalls.length).toBeLessThan(stats.pivots.phase1 + stats.pivots.phase2);
  });

  it("the fallback keeps the state of the rule inside it, and names it when it fails", () => {
    const problem = generateModel("random-dense", 15);
    expect(path(problem, "devex,bland-on-stall")).toEqual(path(problem, "devex,lexicographic"));
    const rule = withFallback({ name: "inner", entering: () => -1 });
    expect(() => solveOn(engine, problem, { rule })).toThrow(/^Rule "inner" returned -1/);
  });
});

it("on the sparse engine, cost-aware breaks the ties that no other rule does", () => {
  const problem = generateModel("degenerate", 20);
  const solveBy = (rule) => solveOn("sparse", problem, { rule });
  let ties = 0;
  const topmost = { name: "topmost", leaving: (rows) => (ties++, rows[0]) };
  expect(solveBy("cost-aware").stats.rules).toEqual(["largest-b", "cost-aware"]);
  expect(solveBy([topmost, "cost-aware"]).objective).toEqual(solveBy("dantzig").objective);
  expect(ties).toBeGreaterThan(0);
});

describe("on the tableau", () => {
  it.each(["cycle-phase1.lp", "cycle-phase2.lp"])("the fallback rescues a rule that cycles on %s", (name) => {
    expect(solveOn("tableau", readCase(name), { rule: "dantzig,first-row" }).status).toBe("cycled");
    const { status, stats } = solveOn("tableau", readCase(name), {
      rule: "dantzig,first-row,bland-on-stall",
    });
    expect(status).toBe("optimal");
    expect(stats.rules).toContain("dantzig,first-row,bland-on-stall");
  });

  it("no-scan misses the pivot that would end the first phase", () => {
    const problem = parse("min x + y; 2x + y >= 4; limit: x <= 1");
    const firstPhase = (rule) => solveOn("tableau", problem, { rule }).stats.pivots.phase1;
    expect([firstPhase("dantzig"), firstPhase("no-scan")]).toEqual([1, 2]);
  });
});
