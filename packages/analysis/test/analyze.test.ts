import { OptionError, verify } from "@pivotkit/core";
import { parse, solveByTableau } from "@pivotkit/modeling";
import { solveSparse } from "@pivotkit/sparse";
import { afterEach, describe, expect, it, vi } from "vitest";
import { analyze } from "../src/index.ts";
import { expectSoundProof } from "./conflict-oracle.ts";
import { ENGINES } from "./models.ts";

const BOTH = { sensitivity: true, conflict: true };
const WYNDOR = "max 3x + 5y; plant1: x <= 4; plant2: 2y <= 12; plant3: 3x + 2y <= 18";
const CLASH = "max x; a: x + y <= 1; spare: x - y <= 5; b: x + 2y >= 4";

const plain = (value) => JSON.parse(JSON.stringify(value));
const ends = ({ lower, upper }) => `${lower ?? "-inf"}..${upper ?? "inf"}`;

describe.each(ENGINES)("with the %s engine", (_, solve) => {
  const explained = (text) => plain(analyze(parse(text), solve(parse(text)), BOTH));

  it("gives the ranges of Hillier and Lieberman's Wyndor Glass model", () => {
    const { constraints, variables, ...verdicts } = explained(WYNDOR).sensitivity;
    expect(Object.values(constraints).map(({ shadowPrice }) => shadowPrice)).toEqual(["0", "3/2", "1"]);
    expect(Object.values(constraints).map(({ range }) => ends(range))).toEqual(["2..inf", "6..18", "12..24"]);
    expect(Object.values(variables).map(({ costRange }) => ends(costRange))).toEqual(["0..15/2", "2..inf"]);
    expect(verdicts).toEqual({ bounds: {}, degenerate: false, dependentEquations: false, unique: true });
  });

  it("prices a bound as it prices the same limit written as a constraint", () => {
    const { bounds } = explained("max 3x + 5y; x <= 4; y <= 6; c: 3x + 2y <= 18").sensitivity;
    const { constraints } = explained("max 3x + 5y; x: x <= 4; y: y <= 6; c: 3x + 2y <= 18").sensitivity;
    expect(bounds).toEqual({ x: constraints.x, y: constraints.y });
    expect(bounds.y).toMatchObject({ shadowPrice: "3", range: { lower: "3", upper: "9" } });
  });

  it("stops one side of a range at the other", () => {
    const { band } = explained("max x + 0y; band: 2 <= x + y <= 6").sensitivity.constraints;
    expect([band.side, ends(band.range)]).toEqual(["upper", "2..inf"]);
    expect([band.otherSide.side, band.otherSide.slack, ends(band.otherSide.range)]).toEqual([
      "lower",
      "4",
      "-inf..6",
    ]);
  });

  it("tells degeneracy from dependent equations", () => {
    const corner = explained("max x + y; a: x <= 1; b: y <= 1; c: x + y <= 2").sensitivity;
    const twice = explained("max x; a: x + y = 1; b: 2x + 2y = 2").sensitivity;
    expect(corner).toMatchObject({ degenerate: true, dependentEquations: false, unique: true });
    expect(twice).toMatchObject({ degenerate: false, dependentEquations: true, unique: true });
    expect(ends(twice.constraints.a.range)).toBe("1..1");
  });

  it.each([
    ["a zero reduced cost that leads nowhere", "max x; a: x <= 1; b: x + y <= 1", true],
    ["a free variable that is hemmed in", "max x; a: x + y <= 1; b: x - y <= 1; free y", true],
    ["an optimal edge", "max x + y; a: x + y <= 1", false],
    ["an optimal ray", "min x - y; a: x - y >= 1", false],
    ["an optimal line", "min x - y; a: x - y >= 1; free x, y", false],
  ])("decides uniqueness for %s", (_, text, unique) => {
    expect(explained(text).sensitivity.unique).toBe(unique);
  });

  it("ranges exactly beyond what doubles can tell apart", () => {
    const text = "max x; a: x <= 1; b: x <= 2.0000000000000000000002; c: x <= 2.0000000000000000000001";
    const { range } = explained(text).sensitivity.constraints.a;
    expect(range.upper).toBe(`2${"0".repeat(21)}1/1${"0".repeat(22)}`);
    expect(explained("max x; a: 1e-400x <= 1; b: x <= 3e400").sensitivity.constraints.a.range.upper).toBe(
      "3",
    );
  });

  it("lists only the bounds that the proof uses", () => {
    const { conflict } = explained("a: x + y + 0z >= 10; x <= 3; y <= 4; z <= 1");
    expect(conflict.constraints).toEqual(["a"]);
    expect(conflict.bounds).toEqual([
      { variable: "x", side: "upper", limit: "3" },
      { variable: "y", side: "upper", limit: "4" },
    ]);
  });

  it.each([
    [
      "bounds",
      {
        constraints: [{ name: "a", terms: [["x", 1]], lower: 9, upper: 8 }],
        variables: [{ name: "x", lower: 3, upper: 1 }],
      },
      [],
    ],
    [
      "sides",
      { constraints: [{ name: "x", terms: [["x", 1]], lower: 9, upper: 7 }], variables: [{ name: "x" }] },
      ["x"],
    ],
  ])("explains crossed %s", (_, problem, constraints) => {
    const { conflict } = analyze(problem, solve(problem), BOTH);
    expect(conflict).toMatchObject({ constraints, minimal: true });
    expectSoundProof(problem, conflict);
  });

  it("takes any name", () => {
    const { sensitivity } = explained("max __proto__; constructor: __proto__ + toString <= 1");
    expect(Object.keys(sensitivity.variables)).toEqual(["__proto__", "toString"]);
    const { conflict } = explained("__proto__: x + y <= 1; constructor: x - y <= 9; valueOf: x + y >= 2");
    expect(conflict.constraints).toEqual(["__proto__", "valueOf"]);
  });

  it.each([
    [WYNDOR, { conflict: true }],
    [CLASH, { sensitivity: true }],
    ["max x; a: x - y <= 1", BOTH],
  ])("leaves the result of %s alone when nothing applies", (text, options) => {
    const result = solve(parse(text));
    expect(analyze(parse(text), result, options)).toBe(result);
  });
});

it("explains a result that has been through JSON, and leaves it verifiable", () => {
  for (const problem of [parse(WYNDOR), parse(CLASH)]) {
    const result = solveByTableau(problem);
    const explained = plain(analyze(problem, plain(result), BOTH));
    expect(explained).toEqual(plain(analyze(problem, result, BOTH)));
    expect(verify(problem, explained).valid).toBe(true);
  }
});

it("refuses the result of another problem", () => {
  const stale = solveByTableau(parse(WYNDOR));
  expect(() => analyze(parse(WYNDOR.replace("18", "17")), stale, BOTH)).toThrow(OptionError);
});

it("gives no ranges from a basis that does not give the result's prices", () => {
  const problem = parse("max x; a: x <= 1; b: 2x <= 2");
  const result = solveByTableau(problem);
  const other = result.basis.constraints.upper[0] === "a" ? "b" : "a";
  const basis = { ...result.basis, constraints: { lower: [], upper: [other] } };
  const { sensitivity, warnings } = analyze(problem, { ...result, basis }, BOTH);
  expect(sensitivity).toBeUndefined();
  expect(warnings).toEqual([expect.stringContaining("basis does not give")]);
});

describe("a floating-point result", () => {
  const explained = (text) => analyze(parse(text), solveSparse(parse(text), { exact: false }), BOTH);

  it("gets the exact analysis, rounded", () => {
    const { exact, duals, sensitivity } = explained(WYNDOR);
    expect([exact, duals.plant2, sensitivity.variables.x.costRange]).toEqual([
      false,
      1.5,
      { lower: 0, upper: 7.5 },
    ]);
    expect(explained(CLASH).conflict.proof.map(({ multiplier }) => multiplier)).toEqual([-1, 0.5, 0.5]);
  });

  it("is corrected where rounding misled it", () => {
    const { status, conflict, warnings } = explained(
      "max x; a: x + y <= 1; b: x + y >= 1.00000000000000000001",
    );
    expect([status, conflict.constraints]).toEqual(["infeasible", ["a", "b"]]);
    expect(warnings).toEqual([expect.stringContaining("exact arithmetic corrected it")]);
  });
});

describe("limits", () => {
  afterEach(() => vi.restoreAllMocks());

  /** The outcome for each moment at which the analysis can be cancelled, the last being never. */
  function cancelledAtEveryCheck(problem) {
    const result = solveByTableau(problem);
    let now = 0;
    vi.spyOn(performance, "now").mockImplementation(() => (now += 1000));
    const outcomes = [];
    while (outcomes.at(-1)?.warnings.length !== 0) {
      let left = outcomes.length;
      const onProgress = ({ stage }) => {
        expect(stage).toBe("analysis");
        return left-- > 0;
      };
      outcomes.push(analyze(problem, result, { ...BOTH, onProgress }));
    }
    return outcomes;
  }

  it("leave a proved conflict that is marked as not minimal", () => {
    const problem = parse(CLASH);
    const outcomes = cancelledAtEveryCheck(problem);
    expect(outcomes.pop().conflict.minimal).toBe(true);
    expect(outcomes.length).toBeGreaterThan(1);
    for (const { conflict, warnings } of outcomes) {
      expect(conflict.minimal).toBe(false);
      expect(warnings).toEqual(["The conflict may not be minimal. The solve was cancelled."]);
      expectSoundProof(problem, conflict);
    }
  });

  it("leave the optimum, and the ranges too once they are known", () => {
    const outcomes = cancelledAtEveryCheck(parse("max x + y; a: x + y <= 1"));
    expect(new Set(outcomes.map(({ status }) => status))).toEqual(new Set(["optimal"]));
    expect([...new Set(outcomes.map(({ sensitivity }) => sensitivity?.unique))]).toEqual([
      undefined,
      null,
      false,
    ]);
  });

  it("count the time that the solve took", () => {
    const result = solveByTableau(parse(WYNDOR));
    result.stats.solveMs = 61_000;
    const { sensitivity, warnings } = analyze(parse(WYNDOR), result, { ...BOTH, timeLimit: 60 });
    expect(sensitivity).toBeUndefined();
    expect(warnings).toEqual(["There is no sensitivity report. The time limit of 60 s was reached."]);
  });
});
