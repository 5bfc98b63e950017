import { describe, expect, test } from "vitest";
import { eventually, fragmentOf, PHONE, usePlayground } from "./page.ts";

const open = usePlayground();

const WYNDOR = "max 3x1 + 5x2\nx1 <= 4\n2x2 <= 12\n3x1 + 2x2 <= 18";
const TAHA = "min 4x1 + x2\n3x1 + x2 = 3\n4x1 + 3x2 >= 6\nx1 + 2x2 <= 4";

/** Rows and columns count as they stand on the page. */
async function pick(app, row, column) {
  await app.page.locator('[role="grid"] tbody tr').nth(row).locator("td:has(.entry)").nth(column).click();
  await app.settled();
}

const linesOf = async (app) => (await app.tableau()).map((row) => row.join(" ").trim());
const focused = (app) =>
  app.page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.tagName);

async function copiedLink(app, button) {
  await app.click(button);
  await eventually(() => app.clipboard()).toContain("#v1.");
  return new URL(await app.clipboard()).hash;
}

describe("the layout and the method", () => {
  test("are chosen on Steps, and hold for a copy, By hand and a link", async () => {
    const app = await open(fragmentOf({ model: TAHA }, "steps"));
    await app.select("Layout", "Cj − Zj");
    await eventually(() => linesOf(app)).toEqual([
      "3 1 0 0 1 0 3",
      "4 3 -1 0 0 1 6",
      "1 2 0 1 0 0 4",
      "7M 4M -M 0 M M 9M",
      "-7M+4 -4M+1 M 0 0 0",
    ]);
    expect(await app.text(".legend .objective")).toBe("z = 9M");
    expect(await app.texts(".operations li")).toEqual(["R1 ← R1 ÷ 3", "R2 ← R2 - 4·R1", "R3 ← R3 - R1"]);
    await app.select("Method", "Two-phase");
    await app.shows(".table-title").toBe("Phase 1: initial tableau");
    await app.click("Copy as LaTeX");
    await eventually(() => app.clipboard()).toContain("$Z_j$ & $7$ & $4$");
    await app.click("By hand");
    await pick(app, 0, 2);
    await app.shows(".callout").toContain("Cj - Zj is negative");
    const other = await open(await copiedLink(app, "Share"));
    expect((await linesOf(other)).at(-1)).toBe("-7 -4 1 0 0 0");
  });

  test("give a dictionary its own words, and copy it as one", async () => {
    const app = await open(fragmentOf({ model: WYNDOR, layout: "dictionary" }, "steps", 1));
    expect(
      (await app.rows("Dictionary", ".left-side, .entry")).map((row) => row.join("").replaceAll(" ", "")),
    ).toEqual(["s1=4-x1", "x2=6-1/2s2", "s3=6-3x1+s2", "z=30+3x1-5/2s2"]);
    expect(await app.text(".explanation")).toMatch(/^Pivot 2\. x1 has the most positive coefficient in z, 3/);
    await app.click("Copy as Markdown");
    await eventually(() => app.clipboard()).toMatch(/z = \| +30 \| +\+ 3 x1 \| +- 5\/2 s2/);
  });

  test("say how the last table stands to Answer's reduced costs", async () => {
    const app = await open(
      fragmentOf({ model: "max 3x + 2y + u\nx <= 2\nx + y + u <= 5", layout: "z-row" }, "steps", 9),
    );
    expect((await linesOf(app))[0]).toBe("0 0 1 1 2 12");
    expect(await app.text(".explanation")).toMatch(/opposite sign.*differs for x \(1\), held at a bound/);
  });

  test("show all tables on one page, which prints without the controls", async () => {
    const app = await open(fragmentOf({ model: TAHA, layout: "z-row" }, "steps"));
    await app.click("All tables");
    await eventually(() => app.texts(".table-title")).toHaveLength(5);
    await app.click("Copy as Markdown");
    await eventually(() => app.clipboard()).toMatch(
      /# Initial tableau[^]*# Tableau after pivot 3[^]*optimal/,
    );
    await app.page.emulateMedia({ media: "print" });
    expect(await app.page.locator("button:visible, select:visible, .cm-editor:visible").count()).toBe(0);
    expect(await app.page.locator(".printed-model:visible, table:visible").count()).toBe(6);
    expect(await app.view.evaluate((view) => view.scrollHeight - view.clientHeight)).toBe(0);
  });

  test("let PageDown and PageUp step through, wherever the focus is in the view", async () => {
    const app = await open(fragmentOf({ model: WYNDOR, layout: "z-row" }, "steps"));
    await app.page.getByRole("combobox", { name: "Layout" }).press("PageDown");
    await app.page.getByRole("slider").press("PageDown");
    await app.shows(".table-title").toBe("Tableau after pivot 2");
    await app.page.keyboard.press("PageUp");
    await app.shows(".table-title").toBe("Tableau after pivot 1");
  });
});

describe("pivots by hand", () => {
  test("survive a reload, travel in a link, and belong to their model", async () => {
    const app = await open(fragmentOf({ model: WYNDOR, layout: "z-row" }, "hand"));
    await pick(app, 1, 0);
    await app.reload();
    expect((await linesOf(app))[0]).toBe("0 -5 3 0 0 12");
    const other = await open(await copiedLink(app, "Share"));
    await other.select("Layout", "Cj − Zj");
    expect((await linesOf(other)).at(-1)).toBe("0 5 -3 0 0");
    await other.write(WYNDOR.replace("18", "19"));
    await other.shows(".table-title").toBe("Initial tableau");
  });

  test("may go on to another optimum", async () => {
    const app = await open(
      fragmentOf({ model: "max 2x1 + 4x2\nx1 + 2x2 <= 5\nx1 + x2 <= 4", layout: "z-row" }, "hand"),
    );
    await pick(app, 1, 1);
    await app.shows(".explanation").toMatch(/^Optimal.*let x1 enter/);
    await pick(app, 1, 2);
    await app.shows(".callout").toContain("would make the objective worse");
    await pick(app, 2, 0);
    await app.shows(".explanation").toMatch(/^Optimal.*x1 = 3 and x2 = 1.*This gives another optimum/);
  });

  test("keep the focus in a dictionary whose column has gone", async () => {
    const app = await open(fragmentOf({ model: WYNDOR, layout: "dictionary" }, "answer"));
    await app.button("By hand").press("Enter");
    await app.page.getByRole("grid").waitFor();
    for (const key of ["Tab", "ArrowRight", "Enter"]) await app.page.keyboard.press(key);
    await app.shows(".table-title").toBe("Dictionary after pivot 1");
    expect(await focused(app)).toBe("TD");
  });
});

describe("an exercise", () => {
  const type = async (app, cells) => {
    for (const cell of cells.split(" ")) {
      await app.page.keyboard.type(cell);
      await app.page.keyboard.press("Enter");
    }
  };

  test("hides the answer, asks for the pivot and the table, and checks each cell", async () => {
    const lecturer = await open(fragmentOf({ model: "max 7x + y\n2x + y <= 9", layout: "z-row" }, "steps"));
    const app = await open(await copiedLink(lecturer, "Copy an exercise link"));
    expect(await app.texts("nav button")).toEqual(["Exercise"]);
    await app.click("Optimal");
    await app.shows(".callout").toContain("Not from this table");
    await pick(app, 1, 2);
    await app.shows(".callout").toContain("already basic");
    await pick(app, 1, 0);
    await eventually(() => focused(app)).toBe("Row 0, x");
    expect(await app.text("body")).not.toContain("63");

    await type(app, "0 5/2 3 31.5 1 1/2");
    await app.shows("p[role=status]").toBe("5 of 8 cells right, 1 wrong.");
    await app.reload();
    await eventually(() => app.page.locator("[aria-invalid=true]").getAttribute("aria-label")).toBe(
      "Row 0, s1",
    );
    await app.page.getByLabel("Row 0, s1").fill("7/2");
    await app.page.getByLabel("Row 1, s1").focus();
    await type(app, "0,5 9/2");
    await app.shows("p[role=status]").toBe("8 of 8 cells right.");
    await app.page.keyboard.press("Enter");

    await eventually(() => focused(app)).toBe("TD");
    expect(await app.page.locator(".badge").count()).toBe(0);
    await app.click("Unbounded", "Optimal");
    await app.shows(".explanation").toMatch(/^Optimal.*z = 63\/2/);
    await app.click("Show the solution");
    await app.shows(".position").toBe("Table 1 of 2");
  });

  test("goes through big-M to an unbounded end, on a phone", async () => {
    const app = await open(fragmentOf({ model: "max x\nx >= 2", layout: "cj-zj", exercise: true }), PHONE);
    await pick(app, 0, 0);
    await app.click("Another pivot");
    await pick(app, 0, 0);
    expect(await app.view.evaluate((view) => view.scrollWidth)).toBe(PHONE.viewport.width);
    await app.click("Fill in the rest");
    expect(await app.page.getByLabel("Cj − Zj, a1").inputValue()).toBe("-M-1");
    await app.shows("p[role=status]").toBe("11 of 11 cells right.");
    await app.click("Continue", "Unbounded");
    await app.shows(".explanation").toMatch(/^Unbounded s1 has a positive/);
  });
});
