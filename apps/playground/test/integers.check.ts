import { describe, expect, test } from "vitest";
import { example, fragmentOf, PHONE, usePlayground } from "./page.ts";

const open = usePlayground();

const model = example("furniture");
const CUTS = { model: "max 7x + 10y; -x + 3y <= 6; 7x + y <= 35; int x, y", method: "gomory" };

const nodes = (app) => app.texts(".tree button");

describe("the steps of an integer model", () => {
  test("have a tree to click through", async () => {
    const app = await open(fragmentOf({ model }, "steps"));
    await app.shows(".conclusion").toBe("Optimal The best integer point has the objective 40.");
    expect(await nodes(app)).toEqual([
      "Node 1 41.25",
      "Node 2: tables ≤ 3 39 integer",
      "Node 3: tables ≥ 4 41",
      "Node 4: chairs ≤ 1 ≈40.556",
      "Node 5: chairs ≥ 2 infeasible",
      "Node 6: tables ≤ 4 37 no better",
      "Node 7: tables ≥ 5 40 integer",
    ]);
    await app.click(/^Node 6/);
    await app.shows(".explanation").toContain("37 is no better than the 39 of node 2");
    expect((await app.tableau())[0][0]).toBe("37");
    await app.page.keyboard.press("ArrowUp");
    await app.shows(".tree :focus").toContain("infeasible");
    await app.click("All tables", "Copy as LaTeX");
    expect(await app.texts(".outline li")).toHaveLength(7);
    await expect.poll(() => app.clipboard()).toContain("The tree");
  });

  test("derive each cut, in the chosen layout", async () => {
    const app = await open(fragmentOf({ model: CUTS.model, layout: "z-row" }, "steps"));
    await app.select("Integers", "Gomory cuts");
    await app.click(/^Cut 1/);
    await app.shows(".derivation").toMatch(/The cut is 7\/22 s1 \+ 1\/22 s2 ≥ 1\/2.*y ≤ 3/);
    expect(await app.text(".explanation")).toContain("most negative right-hand side");
  });

  test("that do not end can be worked out further", async () => {
    const app = await open(fragmentOf({ model: "min x; 2x - 2y = 1; int x, y" }, "steps", 9999));
    await app.shows(".conclusion").toContain("limit of 300");
    await app.click("Work out more");
    await app.shows(".conclusion").toContain("limit of 1200");
  });
});

test("the picture has the integer points, and a node's branches", async () => {
  const app = await open(fragmentOf({ model }, "geometry"), PHONE);
  await app.click(/^Node 4/);
  // By columns: 7 + 6 + 5 + 4 + 2 + 1.
  expect((await app.page.locator(".lattice .feasible").getAttribute("d")).match(/M/g)).toHaveLength(25);
  expect(await app.page.locator("polyline.split").count()).toBe(2);
  expect(await app.page.locator(".plane svg").getAttribute("aria-label")).toContain(
    "tables ≥ 4, chairs ≤ 1. The marked point, (40/9, 1), is fractional.",
  );
});

describe("by hand", () => {
  test("branches survive a reload, travel in a link, and can be undone", async () => {
    const app = await open(fragmentOf({ model }, "hand"));
    await app.click(/^chairs =/);
    const tree = ["Node 1 41.25", "Node 2: chairs ≤ 2 ≈41.111 open", "Node 3: chairs ≥ 3 39 integer"];
    expect(await nodes(app)).toEqual(tree);
    expect(await app.page.evaluate(() => document.activeElement.closest(".view") !== null)).toBe(true);
    await app.reload();
    expect(await nodes(app)).toEqual(tree);
    await app.click("Share");
    await expect.poll(() => app.clipboard()).toContain("#v1.");
    const other = await open(new URL(await app.clipboard()).hash);
    expect(await nodes(other)).toEqual(tree);
    await other.click("Undo");
    expect(await nodes(other)).toEqual(["Node 1 41.25 open"]);
    await app.write(CUTS.model);
    expect(await nodes(app)).toEqual(["Node 1 66.5 open"]);
  });

  test("the rows of cuts lead to the optimum", async () => {
    const app = await open(fragmentOf(CUTS, "hand"));
    await app.click(/^y =/, /^x =/);
    await app.shows(".conclusion").toContain("58");
  });
});

test("a link's relaxation is marked, outlives a keystroke, and ends with the model", async () => {
  const app = await open(fragmentOf({ model: "int x\nmax x\n2x <= 3", relax: true }));
  await app.shows(".headline").toMatch(/^Relaxation: max .*3\/2/);
  await app.click("Steps");
  await app.shows(".callout").toContain("Relaxation");
  await app.click("Answer");
  await app.page.getByRole("textbox", { name: "Model" }).click();
  await app.page.keyboard.press("ControlOrMeta+End");
  await app.page.keyboard.type("1");
  await app.shows(".optimum").toBe("31/2");
  await app.write("int x\nmax x\n4x <= 9");
  await app.shows(".headline").toMatch(/^max .*= 2$/);
});
