import { describe, expect, test } from "vitest";
import { startBrowser } from "../scripts/browser.js";
import { FIRST_ANSWER_KB, firstAnswerKilobytes } from "../scripts/weight.js";
import { example, fragmentOf, usePlayground } from "./page.ts";

const open = usePlayground();

const titleOf = (app) => app.page.getByRole("textbox", { name: "Title" }).inputValue();

describe("a first visit", () => {
  test("shows the answer with its picture, and the paper's example is one click away", async () => {
    const app = await open();
    const words = await app.page.getByRole("img", { name: /^A graph/ }).getAttribute("aria-label");
    expect(words).toContain("Its sides are wood, labour, orders, showroom, tables ≥ 0, chairs ≥ 0.");
    expect(words).toContain("6 corners: (0, 20), (20, 0), (50, 0), (30, 40), (≈11.5385, ≈64.6154), (0, 30).");
    expect(words).toContain(
      "improves with higher tables and higher chairs. The marked point, (30, 40), is optimal.",
    );
    await app.click("the paper’s example");
    await app.shows(".optimum").toBe("265/8");
    expect(await app.page.locator(".picture, .welcome").count()).toBe(0);
  });

  test("has help, all of whose links lead somewhere", async () => {
    const app = await open();
    const [help] = await Promise.all([
      app.page.context().waitForEvent("page"),
      app.page.getByRole("link", { name: "Help" }).click(),
    ]);
    await help.getByRole("heading", { name: "The playground" }).waitFor();
    const broken = await help.evaluate(async () => {
      const [pages, links, missing] = [new Map(), new Set([location.href]), []];
      for (const link of links) {
        const [address, place] = link.split("#");
        if (!pages.has(address)) {
          const response = await fetch(address);
          pages.set(
            address,
            response.ok && new DOMParser().parseFromString(await response.text(), "text/html"),
          );
        }
        const page = pages.get(address);
        if (!page || (place && !page.getElementById(place))) missing.push(link);
        for (const element of page ? page.querySelectorAll("a, img") : []) {
          const target = new URL(element.getAttribute("href") ?? element.getAttribute("src"), address);
          if (target.origin === location.origin) links.add(target.href);
        }
      }
      return pages.size > 10 ? missing : ["the rest of the manual"];
    });
    expect(broken).toEqual([]);
  });

  test("fetches little before its answer", async () => {
    const { browser, url, stop } = await startBrowser();
    const kilobytes = await firstAnswerKilobytes(browser, url).finally(stop);
    expect(kilobytes).toBeGreaterThan(100);
    expect(kilobytes).toBeLessThanOrEqual(FIRST_ANSWER_KB);
  });

  test("can type before the editor has come, and goes on in it", async () => {
    let release;
    const released = new Promise((resolve) => (release = resolve));
    const app = await open("", {
      isAwaited: false,
      prepare: (context) =>
        context.route("**/model-editor-*.js", (route) => released.then(() => route.continue())),
    });
    await app.shows(".optimum").toBe("4100");
    await app.page.locator("textarea").fill("max x; x <= 4");
    await app.shows(".optimum").toBe("4");
    release();
    await app.shows(".tok-keyword").toBe("max");
    await app.page.keyboard.type("2");
    await app.shows(".optimum").toBe("42");
  });
});

test("a pasted model loses a title that came with the last, and keeps one that was typed", async () => {
  const app = await open();
  await app.write(example("workshop").replace("240", "250"));
  expect(await titleOf(app)).toBe("Workshop");
  await app.write("min x; x >= 3");
  expect(await titleOf(app)).toBe("");
  await app.page.getByRole("textbox", { name: "Title" }).fill("Mine");
  await app.reload();
  await app.write(example("diet"));
  expect(await titleOf(app)).toBe("Mine");
});

describe("the focus", () => {
  const isWithin = (app, selector) =>
    app.page.evaluate((selector) => document.activeElement.closest(selector) !== null, selector);

  test("stays near a button that goes when it is pressed", async () => {
    const app = await open();
    const press = async (name, part) => {
      await app.button(name).first().press("Enter");
      await app.settled();
      expect(await isWithin(app, part), String(name)).toBe(true);
    };
    await press("Watch the steps", ".view");
    await press("the paper’s example", ".model-pane");
    await press("Rules", ".view");
    await press(/^Remove two-phase/, ".view");
    await press("Forms", ".view");
    await press("Open as a model", ".view");
    await press("Share", "header");
    await press("Dismiss", ".view");
  });

  test("is a few Tabs from the grid", async () => {
    const app = await open(fragmentOf({ model: example("workshop") }, "hand"));
    for (const key of ["Tab", "Enter"]) await app.page.keyboard.press(key);
    expect(await isWithin(app, '[role="grid"]')).toBe(true);

    await app.click("Answer");
    await app.button("By hand").press("Enter");
    await app.settled();
    let tabs = 0;
    for (; tabs < 20 && !(await isWithin(app, '[role="grid"]')); tabs++) await app.page.keyboard.press("Tab");
    expect(tabs).toBeLessThanOrEqual(5);
  });
});
