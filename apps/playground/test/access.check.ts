import axe from "axe-core";
import { expect, test } from "vitest";
import { example, fragmentOf, PHONE, usePlayground } from "./page.ts";

const open = usePlayground();

const VIEWS = ["Answer", "Steps", "By hand", "Geometry", "Rules", "Forms"];

async function faultsOf({ page }) {
  if (!(await page.evaluate(() => "axe" in globalThis))) await page.evaluate(axe.source);
  return page.evaluate(async () => {
    const { violations } = await globalThis.axe.run({ resultTypes: ["violations"], preload: false });
    const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
    const overflow = document.documentElement.scrollWidth > innerWidth ? ["the page scrolls sideways"] : [];
    return [
      ...serious.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`),
      ...overflow,
    ];
  });
}

test.each([
  ["light, on a desktop", { colorScheme: "light" }],
  ["dark, on a phone", { colorScheme: "dark", ...PHONE }],
])("every view passes axe and fits: %s", async (_, options) => {
  const app = await open(
    fragmentOf({ model: example("workshop"), rivals: [{ start: "dual" }] }, "answer", 1),
    options,
  );
  for (const view of VIEWS) {
    await app.click(view);
    expect(await faultsOf(app), view).toEqual([]);
  }
  await app.write(example("furniture"));
  await app.click("By hand", /^tables =/);
  expect(await faultsOf(app), "a tree").toEqual([]);
  await app.click("Answer");
  await app.write(example("infeasible"));
  await app.page.keyboard.insertText("cakes*bread <= 1");
  await app.shows(".findings").not.toBe("");
  expect(await faultsOf(app), "an error").toEqual([]);
  await app.click("Examples");
  expect(await faultsOf(app), "the gallery").toEqual([]);
  await app.page.goto(
    `${app.url}?embed${fragmentOf({ title: "Week 3", model: example("workshop") }, "geometry")}`,
  );
  expect(await faultsOf(await app.settled()), "embedded").toEqual([]);
  await app.page.goto(`${app.url}help/playground.html`);
  expect(await faultsOf(app), "the help").toEqual([]);
});

test.each(["z-row", "cj-zj", "dictionary"])("the %s layout and its exercise pass axe", async (layout) => {
  const work = { model: "max x + 2y\nx + y >= 1\nx + y <= 3", layout, strategy: { start: "big-m" } };
  const app = await open(fragmentOf(work, "steps", 1));
  expect(await faultsOf(app), "Steps").toEqual([]);
  await app.visit(fragmentOf({ ...work, exercise: true }));
  await app.click("Hint");
  expect(await faultsOf(app), "the pivot").toEqual([]);
  await app.page.locator("td.chosen").click();
  await app.click("Fill in the rest");
  expect(await faultsOf(app), "the next table").toEqual([]);
});

test("the theme follows the system until it is switched, and the keyboard reaches everything", async () => {
  const app = await open("", { colorScheme: "dark" });
  const brightness = () =>
    app.page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)));
  expect(await brightness()).toBeLessThan(50);
  await app.click("Switch to the light theme");
  await app.reload();
  expect(await brightness()).toBeGreaterThan(200);

  const focused = () =>
    app.page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent.trim());
  const reached = [];
  while (reached.at(-1) !== "Steps" && reached.length < 20) {
    await app.page.keyboard.press("Tab");
    reached.push(await focused());
  }
  expect(reached).toEqual(expect.arrayContaining(["Examples", "Open", "Drafts", "Share", "Model", "Answer"]));
  await app.page.keyboard.press("Enter");
  await app.shows(".position").toMatch(/^Table 1 of/);
  await app.button("Examples").press("Enter");
  await app.page.getByRole("dialog").waitFor();
  await app.page.keyboard.press("Escape");
  await app.page.getByRole("dialog").waitFor({ state: "detached" });
  expect(await focused()).toBe("Examples");
});

test("names are only ever text", async () => {
  const [x, y, row] = ["<img src=x>", "\\href{x}{$}%&#", "<b>__proto__"];
  const problem = {
    objective: {
      sense: "max",
      name: "<i>",
      terms: [
        [x, 2],
        [y, 1],
      ],
    },
    constraints: [
      {
        name: row,
        terms: [
          [x, 1],
          [y, 1],
        ],
        upper: 4,
      },
      {
        name: "__proto__",
        terms: [
          [x, 1],
          [y, -1],
        ],
        lower: 1,
        upper: 2,
      },
    ],
  };
  const app = await open(
    fragmentOf({ title: x, model: JSON.stringify(problem), rivals: [{ start: "dual" }] }),
  );
  await app.shows(".headline").toBe("max <i> = 7");
  expect((await app.rows("Constraints")).map(([name]) => name)).toEqual([row, "__proto__", "__proto__"]);
  for (const view of VIEWS) {
    await app.click(view);
    expect(await app.text(), view).toContain(x.slice(0, 4));
    expect(await app.page.locator("main :is(img, b, i, a, .katex-error)").count(), view).toBe(0);
  }
  expect(await app.text(".katex-html")).toContain(y);
});
