// Drives the built page as a reader would. Every test fails on an error in the page or a request elsewhere.
import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { startBrowser } from "../scripts/browser.js";

/** A loaded machine is slow, not wrong. */
const PATIENCE_MS = 120_000;

export const PHONE = { viewport: { width: 375, height: 740 } };

export function example(name) {
  return readFileSync(new URL(`../../../examples/${name}.lp`, import.meta.url), "utf8");
}

/** Made here from the documented form, and not by the code under test. */
export function fragmentOf(work, view = "answer", table = 0) {
  return `#v1.${deflateSync(JSON.stringify({ work, place: { view, table } })).toString("base64url")}`;
}

export const PAPER = fragmentOf({ model: example("paper") });

export function eventually(read) {
  return expect.poll(read, { timeout: PATIENCE_MS });
}

/** Starts one browser for a file of tests. Returns a function that opens the page with empty storage. */
export function usePlayground() {
  let site;
  const contexts = [];
  const faults = [];
  beforeAll(async () => {
    site = await startBrowser();
  });
  afterAll(() => site?.stop());
  afterEach(async () => {
    await Promise.all(contexts.splice(0).map((context) => context.close()));
    expect(faults.splice(0)).toEqual([]);
  });
  return async (fragment = "", { prepare, isAwaited = true, ...options } = {}) => {
    const context = await site.browser.newContext({
      viewport: { width: 1366, height: 800 },
      permissions: ["clipboard-read", "clipboard-write"],
      ...options,
    });
    contexts.push(context);
    context.setDefaultTimeout(PATIENCE_MS);
    context.on("weberror", (event) => faults.push(event.error().stack));
    const sites = [site.url, "blob:"];
    context.on("response", (response) => {
      const url = response.url();
      if (response.status() >= 400 || !sites.some((start) => url.startsWith(start))) faults.push(url);
    });
    await prepare?.(context);
    const app = new Playground(await context.newPage(), site.url, sites);
    await (isAwaited ? app.visit(fragment) : app.page.goto(site.url + fragment));
    return app;
  };
}

class Playground {
  constructor(page, url, sites) {
    this.sites = sites;
    this.page = page;
    this.url = url;
    this.view = page.locator(".view");
  }

  /** Lets the test go to a server of its own. */
  allow(address) {
    this.sites.push(address);
  }

  async visit(fragment = "") {
    await this.page.goto(this.url + fragment);
    await this.page.waitForURL(this.url);
    return this.settled();
  }

  async reload() {
    await this.page.reload();
    return this.settled();
  }

  async newTab() {
    return new Playground(await this.page.context().newPage(), this.url, this.sites).visit();
  }

  /** Waits until nothing has been pending for a few frames. A font that came later would move what is clicked. */
  async settled() {
    await this.page.evaluate(async () => {
      for (let calm = 0; calm < 3;) {
        await new Promise(requestAnimationFrame);
        const isIdle =
          document.querySelector('.view[aria-busy="false"]') && document.fonts.status === "loaded";
        calm = isIdle ? calm + 1 : 0;
      }
    });
    return this;
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: typeof name === "string" });
  }

  async click(...names) {
    for (const name of names) {
      await this.button(name).click();
      await this.settled();
    }
  }

  async select(label, option) {
    await this.page.getByRole("combobox", { name: label }).selectOption({ label: option });
    await this.settled();
  }

  /** Replaces the text of an editor. */
  async write(text, editor = "Model") {
    await this.page.getByRole("textbox", { name: editor }).focus();
    await this.page.keyboard.press("ControlOrMeta+a");
    await this.page.keyboard.insertText(text);
    await eventually(() => this.editorText(editor)).toContain(text.split("\n").at(-1));
    await this.settled();
  }

  async editorText(editor = "Model") {
    return (
      await this.page.getByRole("textbox", { name: editor }).locator(".cm-line").allTextContents()
    ).join("\n");
  }

  async openFile(name, content) {
    const [chooser] = await Promise.all([this.page.waitForEvent("filechooser"), this.button("Open").click()]);
    await chooser.setFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });
  }

  async texts(selector) {
    return (await this.page.locator(selector).allTextContents()).map(plain);
  }

  /** The text of all that a selector matches, with fractions as `265/8`. */
  async text(selector = ".view") {
    return (await this.texts(selector)).join(" ");
  }

  shows(selector = ".view") {
    return eventually(() => this.text(selector));
  }

  /** The body of a table, by row. */
  async rows(label, cells = "th, td") {
    const rows = await this.page
      .locator(`table[aria-label="${label}"] tbody tr:not([aria-hidden])`)
      .evaluateAll(
        (rows, cells) => rows.map((row) => [...row.querySelectorAll(cells)].map((cell) => cell.textContent)),
        cells,
      );
    return rows.map((row) => row.map(plain));
  }

  tableau() {
    return this.rows("Tableau", ".entry");
  }

  clipboard() {
    return this.page.evaluate(() => navigator.clipboard.readText());
  }
}

function plain(text) {
  return text.replaceAll("−", "-").replace(/\s+/g, " ").trim();
}
