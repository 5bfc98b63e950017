import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { eventually, example, fragmentOf, PAPER, usePlayground } from "./page.ts";

const open = usePlayground();

const PAPER_TABLES = Object.values(
  JSON.parse(
    readFileSync(
      new URL("../../../packages/pivotkit/test/cases/paper-tableaux.json", import.meta.url),
      "utf8",
    ),
  ),
);

/** Dantzig's rule visits all of its 2^n corners. */
function kleeMinty(n) {
  const sum = (count, coefficient) =>
    Array.from({ length: count }, (_, k) => `${coefficient(k + 1)} x${k + 1}`).join(" + ");
  const row = (i) => `r${i}: ${sum(i, (j) => (j === i ? 1 : 2 ** (i - j + 1)))} <= ${5 ** i}`;
  return [`max ${sum(n, (j) => 2 ** (n - j))}`, ...Array.from({ length: n }, (_, k) => row(k + 1))].join(
    "\n",
  );
}

describe("the steps", () => {
  test("are the paper's tables, each marked and explained", async () => {
    const app = await open(PAPER);
    await app.click("Steps");
    const leads = ["Step 2.", "Step 3.2.", "Step 3.2.", "Step 3.1.", "Step 4"];
    for (const [k, table] of PAPER_TABLES.entries()) {
      await eventually(() => app.tableau()).toEqual(table);
      expect(await app.text(".explanation")).toContain(leads[k]);
      await app.page.keyboard.press("ArrowRight");
    }
    await app.shows(".explanation").toMatch(/^Optimal.*265\/8/);

    await app.page.locator("input[type=range]").fill("2");
    await eventually(() => app.tableau()).toEqual(PAPER_TABLES[1]);
    expect(await app.text("tr.principal th")).toBe("3 principal");
    expect(await app.texts("th:has(.candidate)")).toEqual(["x7", "x9"]);
    expect(await app.texts("tbody .ratio")).toEqual(["", "", "1/2 least", "3/2", "", "1"]);
    expect(await app.text("tr:has(.chosen) th")).toBe("2 x2");
    expect(
      await app.page.locator(".chosen .entry").evaluate((ring) => getComputedStyle(ring).borderTopColor),
    ).not.toMatch(/, 0\)$/);
    await app.click("Forward", "Forward", "Back");
    expect(await app.text(".position")).toBe("Table 3 of 6");
    expect(await app.page.locator("tbody .fraction").count()).toBeGreaterThan(0);
    await app.click("Play");
    await app.shows(".position").toBe("Table 6 of 6");
    await app.button("Play").waitFor();
  });

  test("of a long solve and a large table are made only as they are seen", async () => {
    const app = await open(fragmentOf({ model: kleeMinty(11) }, "steps", 5000));
    await app.shows(".position").toBe("Table 2001 of 2001+");
    await app.click("Work out more");
    await app.shows(".position").toBe("Table 2048 of 2048");
    await app.shows(".explanation").toContain(String(5 ** 11));

    const rows = Array.from({ length: 150 }, (_, i) => `r${i + 1}: x${i + 1} + y <= ${i + 1001}`);
    await app.write(["max y", ...rows].join("\n"));
    await app.shows(".position").toBe("Table 2 of 2");
    expect((await app.tableau()).flat().length).toBeLessThan(1000);
    await app.page.locator(".more-to-right").evaluate((table) => table.scrollTo(1e6, 1e6));
    await app.page.locator(".more-to-right").waitFor({ state: "detached" });
    await app.shows("thead").toMatch(/s149s150/);
    const lastRow = (await app.tableau()).at(-1);
    expect([lastRow[0], ...lastRow.slice(-2)]).toEqual(["149", "0", "1"]);
  });
});

describe("pivoting by hand", () => {
  const cell = (app, row, column) => app.page.locator("tbody tr").nth(row).locator("td").nth(column);

  test("makes a legal pivot, explains an illegal one, hints and undoes", async () => {
    const app = await open(PAPER);
    await app.click("By hand");
    await cell(app, 2, 0).click();
    await app.shows(".callout").toContain("not negative");
    await cell(app, 3, 0).click();
    await eventually(() => app.tableau()).toEqual(PAPER_TABLES[1]);
    await cell(app, 3, 7).click();
    await app.shows(".callout").toContain("not the least ratio");
    expect(await app.tableau()).toEqual(PAPER_TABLES[1]);
    await app.click("Hint");
    expect(await app.text(".callout")).toContain("row 2, column x7");
    await app.page.locator("td.chosen").click();
    await eventually(() => app.tableau()).toEqual(PAPER_TABLES[2]);
    await app.click("Undo");
    expect(await app.tableau()).toEqual(PAPER_TABLES[1]);
  });

  test("works from the keyboard, by a path that no rule chose", async () => {
    const app = await open(fragmentOf({ model: example("klee-minty") }, "hand"));
    await app.button("Hint").focus();
    for (const key of [
      "Shift+Tab",
      "ArrowDown",
      "ArrowDown",
      "ArrowRight",
      "ArrowRight",
      "ArrowRight",
      "Enter",
    ]) {
      await app.page.keyboard.press(key);
      await app.settled();
    }
    await app.shows(".explanation").toMatch(/^Optimal.*125/);
    await app.write("max x; c: x <= 2");
    expect(await app.text(".position")).toBe("Table 1");
  });
});

describe("the geometry", () => {
  const corners = async (app) => (await app.page.locator("polygon.region").getAttribute("points")).split(" ");

  test("follows the tableau from outside the region to its best corner", async () => {
    const app = await open(fragmentOf({ model: example("workshop") }, "geometry"));
    await app.shows(".point").toBe("tables = 0 chairs = 0 first phase");
    expect(await corners(app)).toHaveLength(6);
    expect(await app.texts("svg text.name")).toEqual([
      "tables",
      "chairs",
      "wood",
      "labour",
      "orders",
      "showroom",
    ]);
    expect(await app.page.locator("polyline.level").count()).toBe(1);
    await app.page.locator("input[type=range]").fill("5");
    await app.shows(".point").toBe("tables = 30 chairs = 40 feasible");
    expect((await app.tableau())[0][0]).toBe("4100");
    expect([await app.page.locator(".leg.outside").count(), await app.page.locator(".leg").count()]).toEqual([
      1, 3,
    ]);
    const here = await app.page
      .locator(".here")
      .evaluate((mark) => mark.style.transform.match(/[\d.]+/g).map(Number));
    const gaps = (await corners(app)).map((corner) =>
      Math.hypot(...corner.split(",").map((value, k) => value - here[k])),
    );
    expect(Math.min(...gaps)).toBeLessThan(1);
  });

  test("shows empty and unbounded regions, and says when there is nothing to draw", async () => {
    const app = await open(fragmentOf({ model: example("infeasible") }, "geometry", 99));
    await app.shows("figcaption").toContain("empty region");
    expect(await app.page.locator(".region").count()).toBe(0);
    await app.write(example("unbounded"));
    await app.shows("figcaption").toContain("unbounded region");
    expect(await app.page.locator(".ray").count()).toBe(1);
    await app.write(example("paper"));
    await app.shows().toContain("This model has 9 variables");
  });

  test("of three variables is a polytope that turns with the pointer and the keys", async () => {
    const app = await open(fragmentOf({ model: example("klee-minty") }, "geometry"));
    const faces = () =>
      app.page.locator(".face").evaluateAll((all) => all.map((face) => face.getAttribute("points")));
    await eventually(async () => (await faces()).map((face) => face.split(" ").length)).toEqual([
      4, 4, 4, 4, 4, 4,
    ]);
    const first = await faces();
    const solid = app.page.locator(".solid svg");
    await solid.dragTo(solid, { sourcePosition: { x: 100, y: 150 }, targetPosition: { x: 180, y: 170 } });
    await eventually(faces).not.toEqual(first);
    await app.click("Reset");
    expect(await faces()).toEqual(first);
    await solid.press("ArrowRight");
    await eventually(faces).not.toEqual(first);
    expect(await app.text(".position")).toBe("Table 1 of 8");
  });
});
