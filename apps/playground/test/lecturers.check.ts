import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { scratchFolder } from "../../../packages/pivotkit/test/places.ts";
import { eventually, example, fragmentOf, PHONE, usePlayground } from "./page.ts";

const open = usePlayground();
const folder = scratchFolder();

describe("the objective line", () => {
  // The corners are worth 10, 22, 37, 40 and 46.
  const MODEL = "max p = 3x + 5y + 10; a: x <= 4; b: 2y <= 12; c: 3x + 2y <= 18";
  const grip = (app) => app.page.getByRole("slider", { name: "Objective line" });
  const reading = (app) => grip(app).getAttribute("aria-valuetext");

  /** The middle of the line, and the corner (4, 3), which is worth 37. */
  async function places(app) {
    await grip(app).scrollIntoViewIfNeeded();
    const [line, canvas] = [
      await grip(app).boundingBox(),
      await app.page.locator(".plane svg").boundingBox(),
    ];
    const corners = (await app.page.locator("polygon.region").getAttribute("points"))
      .split(" ")
      .map((pair) => pair.split(",").map(Number));
    const [[x, y]] = corners.sort((a, b) => b[0] - a[0] || a[1] - b[1]);
    return [
      { x: line.x + line.width / 2, y: line.y + line.height / 2 },
      { x: canvas.x + x + 1, y: canvas.y + y + 1 },
    ];
  }

  test("steps from the keyboard through every corner, and leaves the table as it is", async () => {
    const app = await open(fragmentOf({ model: MODEL }, "geometry"));
    const readings = [];
    while (readings.length < 40 && !readings.at(-1)?.includes("misses")) {
      await grip(app).press("ArrowRight");
      readings.push(await reading(app));
    }
    expect(readings).toEqual(
      expect.arrayContaining([22, 37, 40].map((value) => `p = ${value}: meets the region`)),
    );
    expect(readings.at(-2)).toBe("p = 46: touches the region, and no better line does");
    expect(await app.text(".position")).toMatch(/^Table 1 /);
    await grip(app).press("Escape");
    expect(await reading(app)).toBe("p = 10: meets the region");
  });

  test("follows the mouse, and goes back", async () => {
    const app = await open(fragmentOf({ model: MODEL }));
    const [from, to] = await places(app);
    await app.page.mouse.move(from.x, from.y);
    await app.page.mouse.down();
    await app.page.mouse.move(to.x, to.y, { steps: 4 });
    await app.page.mouse.up();
    await app.page.mouse.move(from.x, from.y);
    await app.shows(".line-note").toMatch(/^p = 37 meets the region/);
    await app.click("Put it back");
    expect(await reading(app)).toMatch(/^p = 46/);
  });

  test("follows a finger, which does not scroll the page", async () => {
    const app = await open(fragmentOf({ model: MODEL }), { ...PHONE, hasTouch: true });
    const [from, to] = await places(app);
    const scrolled = await app.page.evaluate(() => scrollY);
    const device = await app.page.context().newCDPSession(app.page);
    for (const [type, ...touchPoints] of [
      ["touchStart", from],
      ["touchMove", { ...from, y: to.y }],
      ["touchMove", to],
      ["touchEnd"],
    ])
      await device.send("Input.dispatchTouchEvent", { type, touchPoints });
    await eventually(() => reading(app)).toBe("p = 37: meets the region");
    expect(await app.page.evaluate(() => scrollY)).toBe(scrolled);
  });
});

test("a frame on another site shows one view, and leaves the reader's drafts alone", async () => {
  const app = await open();
  await app.click("Geometry", "Forward", "Share", "Embed it");
  await eventually(() => app.clipboard()).toMatch(/^<iframe src=".*\?embed#v1\..*" title="Workshop"/);
  const html = await app.clipboard();
  await app.write("max 7x; x <= 6");
  await app.reload();
  const stored = () => app.page.evaluate(() => JSON.stringify([localStorage, sessionStorage]));
  const before = await stored();

  const course = createServer((_, response) => response.setHeader("Content-Type", "text/html").end(html));
  await once(course.listen(0, "127.0.0.1"), "listening");
  try {
    const address = `http://127.0.0.1:${course.address().port}/`;
    app.allow(address);
    await app.page.goto(address);
    const frame = app.page.frameLocator("iframe");
    await eventually(() => frame.locator(".position").textContent()).toMatch(/^Table 2 /);
    expect(await frame.locator("header, nav, textarea, .cm-editor").count()).toBe(0);
    await frame.getByRole("button", { name: "Forward" }).click();
    await eventually(() => frame.locator(".position").textContent()).toMatch(/^Table 3 /);
    const whole = await open(
      new URL(await frame.getByRole("link", { name: "Open in pivotkit" }).getAttribute("href")).hash,
    );
    expect(await whole.editorText()).toBe(example("workshop"));
    await app.page.reload();
    await eventually(() => frame.locator(".position").textContent()).toMatch(/^Table 2 /);
  } finally {
    course.close();
  }
  await app.visit();
  expect(await stored()).toBe(before);
});

test("a damaged link in a frame shows no other model in its place", async () => {
  const app = await open();
  await app.page.goto(`${app.url}?embed#v1.cut`);
  await app.shows(".notice").toContain("damaged");
  expect(await app.page.locator(".view").count()).toBe(0);
});

describe("LaTeX", () => {
  async function copiesFrom(app) {
    const copies = [];
    for (const view of ["Answer", "Forms"]) {
      await app.click(view);
      for (const button of await app.button("Copy as LaTeX").all()) {
        await app.page.evaluate(() => navigator.clipboard.writeText(""));
        await button.click();
        await eventually(() => app.clipboard()).toContain("\\end{document}");
        copies.push(await app.clipboard());
      }
    }
    return copies;
  }

  test("of the answer has its ranges, and that of the forms their rows", async () => {
    const app = await open(fragmentOf({ model: "max 3x + 5y; a: x <= 4; b: 2y <= 12; c: 3x + 2y <= 18" }));
    const [answer, standard, dual] = (await copiesFrom(app)).map((latex) =>
      latex.replace(/[$&{} ]|\\textit/g, ""),
    );
    expect(answer).toMatch(/36[^]*7\.5/);
    expect(standard).toMatch(/min-3x-5y[^]*3x\+2y\+s_3=18/);
    expect(dual).toMatch(/min4y\\_a\+12y\\_b\+18y\\_c[^]*2y\\_b\+2y\\_c\\ge5/);
  });

  const hasLatex = spawnSync("pdflatex", ["--version"]).status === 0;
  const names = ["\\input{nowhere}", "a_b^c~%#&$", "木材"];
  const odd = JSON.stringify({
    objective: { sense: "max", terms: names.map((name) => [name, "1/3"]) },
    constraints: [{ name: "[1]", terms: names.map((name) => [name, 2]), lower: 1, upper: 4 }],
  });

  test.skipIf(!hasLatex)("compiles and keeps to the page, whatever the model", async () => {
    const app = await open();
    for (const model of [
      odd,
      ...["workshop", "paper", "infeasible", "knapsack", "indexed-transport"].map(example),
    ]) {
      await app.visit(fragmentOf({ model }));
      for (const input of await copiesFrom(app)) {
        writeFileSync(join(folder, "copy.tex"), input);
        const { status, stdout } = spawnSync("pdflatex", ["-halt-on-error", "copy.tex"], {
          cwd: folder,
          encoding: "utf8",
        });
        expect(status, stdout).toBe(0);
        expect(stdout).not.toContain("Overfull");
      }
    }
  });
});

test("a practice problem is of the kind asked for, and its seed gives it again", async () => {
  const app = await open();
  const make = async (kind, seed) => {
    await app.click("Examples");
    await app.select("Kind", kind);
    await app.page.getByRole("spinbutton", { name: "Seed" }).fill(seed);
    await app.click("Make a problem");
    await app.page.getByRole("dialog").waitFor({ state: "detached" });
    await app.page.getByRole("grid").waitFor();
    return app.editorText();
  };
  const first = await make("several optima", "");
  const [, seed] = /^Practice (\d+): several optima$/.exec(
    await app.page.getByRole("textbox", { name: "Title" }).inputValue(),
  );
  await app.click("Answer");
  await app.shows(".remarks").toContain("Other solutions are optimal too");
  await make("unbounded", "7");
  await app.click("Answer");
  await app.shows(".verdict-line").toContain("Unbounded");
  expect(await make("several optima", seed)).toBe(first);
});
