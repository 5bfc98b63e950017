import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { verify } from "pivotkit";
import { describe, expect, test } from "vitest";
import { marketSplit } from "../../../packages/pivotkit/test/market-split.ts";
import { dataFolder } from "../scripts/browser.js";
import { eventually, example, fragmentOf, PAPER, usePlayground } from "./page.ts";

const open = usePlayground();

const MPS =
  "NAME\r\nROWS\r\n N cost\r\n G need\r\nCOLUMNS\r\n x cost 3 need 1\r\nRHS\r\n rhs need 7\r\nENDATA\r\n";

describe("writing", () => {
  test("opens on a model with two variables, highlighted, with the gallery a click away", async () => {
    const app = await open();
    await app.shows(".headline").toBe("max profit = 4100");
    expect(await app.editorText()).toBe(example("workshop"));
    await app.shows(".tok-label").toContain("wood");
    await app.click("Examples", /^The paper’s example ./);
    await app.shows(".headline").toBe("min z = 265/8 = 33.125");
    await app.shows(".tok-keyword").toBe("min");
    expect(await app.texts(".tok-number")).toContain("50");
  });

  test("answers as the model is typed, and shows an error where it is", async () => {
    const app = await open();
    await app.write("min 2x+3y; x+y=4");
    await app.shows(".headline").toBe("min z = 8");
    await app.page.keyboard.type("0");
    await app.shows(".headline").toBe("min z = 80");
    await app.page.keyboard.insertText("\nx*y <= 3");
    await app.shows(".findings").toMatch(/^Line 2, column \d/);
    await eventually(async () => (await app.texts(".cm-lintRange-error")).join("")).toBe("x*y");
    expect(await app.text(".stale-note")).toContain("has errors");
    await app.write("");
    await app.shows().toContain("Type a model");
  });

  test("opens a file of each format, chosen or dropped, and refuses what is not a model", async () => {
    const app = await open();
    const files = [
      ["need.mps.gz", gzipSync(MPS), "21"],
      ["cplex.lp", "\\ A comment\nMaximize\n obj: 2 x\nSubject To\n c: x <= 4\nEnd\n", "8"],
      ["lpsolve.lp", "/* Objective function */\nmax: 3x;\nc: x <= 4;\n", "12"],
      [
        "plain.json",
        '{"objective":{"sense":"max","terms":{"x":5}},"constraints":[{"terms":{"x":1},"upper":4}]}',
        "20",
      ],
    ];
    for (const [name, content, optimum] of files) {
      await app.openFile(name, content);
      await app.shows(".optimum").toBe(optimum);
    }
    await app.page.getByRole("textbox", { name: "Model" }).evaluate((editor) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File(["max 7x; x <= 6"], "dropped.lp"));
      editor.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    });
    await app.shows(".optimum").toBe("42");
    await app.openFile("paper.pdf", "%PDF-1.7");
    await app.shows(".notice").toMatch(/paper\.pdf was not opened.*PDF/);
    expect(await app.editorText()).toBe("max 7x; x <= 6");
    await app.select("Format", "MPS");
    await app.shows(".findings").not.toBe("");
  });
});

describe("an integer model", () => {
  test("is solved whole, whatever pivot rule is chosen, or relaxed on request", async () => {
    const app = await open(
      fragmentOf({ model: "max x; c: 2x <= 3; int x", strategy: { entering: "bland" } }),
    );
    await app.shows(".optimum").toBe("1");
    await app.click("Forms");
    await app.shows().toContain("1 integer variable");
    await app.click("Solve the relaxation");
    await app.click("Answer");
    await app.shows(".optimum").toBe("3/2");
    expect(await app.text()).toContain("This is the relaxation");
    await app.click("Keep the integers whole");
    await app.shows(".optimum").toBe("1");
  });

  test("has its conflict marked", async () => {
    const app = await open(fragmentOf({ model: "min x\nfar: x <= 9\nodd: 2x - 2y = 1\nint x, y" }));
    await app.shows().toContain("cannot hold in whole numbers");
    expect((await app.texts(".in-conflict")).join("")).toBe("odd: 2x - 2y = 1");
  });

  test("keeps its best point when it is stopped", async () => {
    const app = await open(fragmentOf({ model: "max x; x <= 1" }));
    await app.page.getByRole("textbox", { name: "Model" }).fill(marketSplit());
    await app.shows().toMatch(/Best \d+, bound 0, gap 100%, [\d,]+ nodes/);
    await app.click("Stop, and keep the best point");
    await app.shows(".headline").toMatch(/best so far: z = \d+/);
    const [download] = await Promise.all([app.page.waitForEvent("download"), app.click("Download as JSON")]);
    const { limit, best } = JSON.parse(readFileSync(await download.path(), "utf8"));
    expect([limit, best.objective]).toEqual(["cancelled", await app.text(".optimum")]);
  });
});

describe("the answer", () => {
  test("is exact and proved, with decimals on request and a file that verifies", async () => {
    const app = await open(PAPER);
    await app.shows(".verdict-line").toMatch(/Optimal.*Proof checked/);
    expect((await app.rows("Variables"))[0].slice(0, 2)).toEqual(["x1", "135/2"]);
    await app.click("Decimals");
    expect(await app.text(".optimum")).toBe("33.125");
    expect((await app.rows("Variables"))[0].slice(0, 2)).toEqual(["x1", "67.5"]);
    const [download] = await Promise.all([app.page.waitForEvent("download"), app.click("Download as JSON")]);
    const result = JSON.parse(readFileSync(await download.path(), "utf8"));
    expect(verify(example("paper"), result).valid).toBe(true);
  });

  test("has the sensitivity report of the textbook's example", async () => {
    // Hillier and Lieberman's Wyndor Glass problem.
    const app = await open(fragmentOf({ model: "max 3x + 5y; a: x <= 4; b: 2y <= 12; c: 3x + 2y <= 18" }));
    await eventually(() => app.rows("Constraints")).toEqual([
      ["a", "2", "≤ 4", "2", "0", "2 to ∞"],
      ["b", "12", "≤ 12", "0", "3/2", "6 to 18"],
      ["c", "18", "≤ 18", "0", "1", "12 to 24"],
    ]);
    expect((await app.rows("Variables")).map((row) => row.at(-1))).toEqual(["0 to 15/2", "2 to ∞"]);
  });

  test("tells the objective from a variable z, and has no prices where there is no objective", async () => {
    const app = await open(fragmentOf({ model: "max x + 2z; x + z <= 3" }));
    await app.shows(".headline").toBe("max z′ = 6");
    await app.write("x + y = 3; x - y = 1");
    await app.shows(".verdict-line").toContain("Feasible");
    expect(await app.texts("thead th, tbody td")).toEqual(["Variable", "Value", "2", "1"]);
  });

  test("marks a conflict in the editor, and gives the ray of an unbounded model", async () => {
    const app = await open(fragmentOf({ model: example("infeasible") }));
    const marked = async () =>
      (await app.texts(".cm-line:has(.in-conflict)")).map((line) => line.split(":")[0]);
    await eventually(marked).toEqual(["oven", "cafe", "wedding"]);
    expect((await app.rows("Conflict")).map(([, multiplier]) => multiplier)).toEqual([
      "-1/10",
      "1/10",
      "1/5",
    ]);
    await app.write("max x + y; c: x - y = 1");
    await app.shows(".verdict-line").toContain("Unbounded");
    expect(await app.rows("Variables")).toEqual([
      ["x", "1", "1"],
      ["y", "0", "1"],
    ]);
    await eventually(marked).toEqual([]);
  });

  test("typesets the standard form and the dual, which has the same optimum", async () => {
    const app = await open(fragmentOf({ model: "max 3x + 5y; a: x + y <= 4; b: y - x <= 2" }, "forms"));
    const typeset = (name) => `[aria-label="${name}"] .katex-html`;
    const compact = async (name) => (await app.text(typeset(name))).replace(/[\s\u200b]/g, "");
    await eventually(() => compact("Standard form")).toMatch(/min.*-3x.*-5y.*\+s1.*=4.*x,y,s1,s2≥0/);
    await eventually(() => compact("Dual")).toMatch(/min.*4ya.*\+2yb.*≥3.*≥5/);
    await app.button("Open as a model").last().click();
    await app.shows(".headline").toMatch(/^min .* = 18$/);
    await app.write("min x; x >= 5");
    await app.click("Forms");
    await app.shows(".remarks").toContain("x = 5 + x_pos");
  });
});

const netlib = join(dataFolder, "netlib");

test.skipIf(!existsSync(netlib))("solves Netlib's 25fv47, and windows its values", async () => {
  const app = await open();
  await app.openFile("25fv47.mps.gz", readFileSync(join(netlib, "25fv47.mps.gz")));
  await app.shows(".headline").toMatch(/^min \w+ ≈5501\.845888$/);
  expect(await app.text(".verdict-line")).toContain("Proof checked");
  expect((await app.rows("Variables")).length).toBeLessThan(50);
  expect(await app.page.getByRole("table", { name: "Variables" }).getAttribute("aria-rowcount")).toBe("1572");
  await app.click("Steps");
  await app.shows().toMatch(/too large for the tableau/);
});
