import { describe, expect, it, vi } from "vitest";
import { checkVipr, ViprChecker } from "./checker.ts";

// The relaxation reaches 7/2, and no whole point passes 3, which (1, 1) attains.
const problem = {
  variables: ["x", "y"].map((name) => ({ name, integer: true })),
  objective: { sense: "max", terms: { x: 2, y: 1 }, constant: 10 },
  constraints: [
    { terms: { x: 2 }, upper: 3 },
    { terms: { x: 0.5, y: 0.5 }, upper: 1 },
  ],
};

const PROOF = `% Split on x.
VER 1.0
VAR 2
x y
INT 2
0 1
OBJ max
2  0 2  1 1
CON 2 0
half L 3  1  0 2
sum L 1  2  1 0.5  0 1/2
RTP range 3 3
SOL 1
best 2  0 1  1 1
DER 5
down L 1  1  0 1 { asm } -1
left L 3 OBJ { lin 2  1 2  2 1 } 6
up G 2  1  0 1 {asm} 6
right G 1 0 { lin 2  0 -1  4 2 } 6
both L 3 OBJ { uns 3 2  5 4 } -1
`;

const faultOf = (pieces, options?) => checkVipr(pieces, options).faults.join();

describe("a certificate", () => {
  it("proves its range, alone or of its model", () => {
    for (const options of [{}, { problem }]) {
      expect(JSON.parse(JSON.stringify(checkVipr(PROOF, options)))).toEqual({
        valid: true,
        faults: [],
        proved: { infeasible: false, sense: "max", lower: "3", upper: "3", best: "3" },
      });
    }
  });

  it("may be split anywhere", () => {
    const comment = `%${"-".repeat(2 ** 16)}\n`;
    const text = `${PROOF.replaceAll("} 6", "} 6 global")}% The end.`;
    const damaged = text.replace("uns 3 2", "uns 2 2");
    for (let cut = 0; cut <= text.length; cut++) {
      expect(checkVipr([comment + text.slice(0, cut), text.slice(cut)]).faults).toEqual([]);
      expect(faultOf([comment + damaged.slice(0, cut), damaged.slice(cut)])).toMatch(/^Line 21, "both"/);
    }
  });

  it.each(["\r\n", "\r"])("has its lines counted if they end in %j", (end) => {
    expect(faultOf(PROOF.replace("left L 3", "left L 2").replaceAll("\n", end))).toMatch(/^Line 17,/);
  });

  it("may be saved by Windows, or be of version 1.1", () => {
    expect(checkVipr(`\uFEFF${PROOF.replaceAll("\n", "\r\n").replace("1.0", "1.1")}`).valid).toBe(true);
  });

  it.each([
    [PROOF, "", "Line 1: The certificate is empty"],
    ["VER 1.0", "max: x", "Line 2: This is not a VIPR certificate"],
    ["VER 1.0", "VER 2.0", 'Expected 1.0 or 1.1, but found "2.0"'],
    ["INT 2\n0 1", "INT 2\n0 2", "Line 6: There is no variable 2"],
    ["INT 2\n0 1", "INT 1\n1", "Rows 2 and 4 are not a split"],
    ["2  0 2  1 1", "2  0 2  0 1", "Line 8: Variable 0 is listed twice"],
    ["0 1/2", "0 1/0", "Line 11: Division by zero"],
    ["0 1/2", "0 half", '"half" is not a finite number'],
    ["range 3 3", "range 4 4", "No solution reaches the claimed objective of 4"],
    ["range 3 3", "range 2 2", "A solution reaches 3, beyond the claimed bound of 2"],
    ["range 3 3", "infeas", "claims that no point is feasible, and lists solutions"],
    [
      "best 2  0 1  1 1",
      "best 1  0 3/2",
      'Line 14, "best": The solution gives integer variable 0 a fraction',
    ],
    ["best 2  0 1  1 1", "best 1  1 3", "The solution breaks row 1"],
    ["DER 5", "DER 6", "The certificate is cut short"],
    ["DER 5", "DER 2", "still rests on the assumption in row 2"],
    ["5 4 } -1", "5 4 } -1 more", "more text after the 5 derivations"],
    ["left L 3", "left L 2.9", 'Line 17, "left": The combination does not reach its side'],
    ["1 2  2 1 }", "1 2  2 2 }", "another coefficient for variable 0"],
    ["0 -1  4 2", "0 1  4 2", "The multiplier of row 4 mixes ≤ with ≥"],
    ["1 2  2 1 }", "1 2  3 1 }", "cites row 3, which does not come before it"],
    ["2 1 } 6", "2 1 } 5", "cites row 3 after that row's stated last use"],
    ["up G 2", "up G 3", "are not a split"],
    ["uns 3 2  5 4", "uns 3 4  5 2", "still rests on the assumption"],
    ["both L 3", "both L 2", "Row 3 does not imply it"],
    ["both L 3", "both L 4", "does not reach the claimed bound of 3"],
    ["{ asm }", "{ sol }", "No solution gives this limit"],
    ["L 1  1  0 1 { asm }", "L 0  1  0 1/2 { rnd 1 0 1/4 }", "can be rounded"],
    ["lin 2  1 2", "lin weak { 0 } 2  1 2", "Complete the certificate with viprcomp"],
  ])("is refused when damaged: %#", (before, after, fault) => {
    expect(faultOf(PROOF.replace(before, after))).toContain(fault);
  });

  it.each([
    [{ variables: [...problem.variables, { name: "z" }] }, "number of variables is 2, and the model's is 3"],
    [{ variables: [{ name: "x" }, problem.variables[1]] }, 'takes variable "x" for an integer'],
    [{ objective: { ...problem.objective, sense: "min" } }, "opposite sense"],
    [{ objective: { sense: "max", terms: { x: 2, y: 2 } } }, "objective has other coefficients"],
    [{ constraints: problem.constraints.with(0, { terms: { x: 2 }, upper: 4 }) }, 'Line 10, "half"'],
    [{ constraints: problem.constraints.with(0, { terms: { x: 2 }, lower: 3 }) }, "no such bound"],
    [{ constraints: [...problem.constraints, { terms: { y: 1 }, upper: 0 }] }, "does not fit the model"],
  ])("is not about the model with %j", (change, fault) => {
    expect(faultOf(PROOF, { problem: { ...problem, ...change } })).toContain(fault);
  });
});

describe("an enormous certificate", () => {
  const COPIES = 20_000;

  /** Each row repeats the first constraint, and may be dropped at once if `lastUse` says so. */
  function long(lastUse) {
    const rows = Array.from({ length: COPIES }, (_, k) => `d L 3 1 0 2 { lin 1 0 1 } ${lastUse(k + 2)}\n`);
    return [PROOF.replace("range 3 3", "range 3 inf").replace(/DER[^]*/, `DER ${COPIES}\n`), ...rows];
  }

  it("fits in little memory if it says when its rows can go, and is refused if not", () => {
    const options = { maxBytes: 2 ** 20 };
    expect(
      checkVipr(
        long((index) => index + 5),
        options,
      ).faults,
    ).toEqual([]);
    expect(
      faultOf(
        long(() => -1),
        options,
      ),
    ).toContain("needs more than 1 MB of memory");
  });

  it("can be stopped, and then proves nothing", () => {
    const stop = vi.fn(() => {
      throw new Error("Stop.");
    });
    const checker = new ViprChecker({ check: stop });
    expect(() => checker.push(long(() => -1).join(""))).toThrow("Stop.");
    expect(checker.finish().valid).toBe(false);
  });

  it.each([
    ["VAR 2", "VAR 99999999", "MB of memory"],
    ["DER 5", "DER 99999999999", "too many to check"],
    ["0 1/2", "0 1e999999999", "An exponent may be at most"],
    ["0 1/2", `0 ${"9".repeat(200_000)}`, "more than 100000 digits"],
    ["VER", "\0".repeat(300_000), "not a VIPR certificate"],
    ["x y", "x".repeat(300_000), "A word is longer"],
  ])("is refused before its end: %#", (before, after, fault) => {
    const checker = new ViprChecker();
    checker.push(PROOF.replace(before, after) + " ".repeat(2 ** 16));
    expect(checker.failed).toBe(true);
    expect(checker.finish().faults[0]).toContain(fault);
  });
});
