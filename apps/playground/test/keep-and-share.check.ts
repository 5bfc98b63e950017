import { describe, expect, test } from "vitest";
import { eventually, example, fragmentOf, PAPER, usePlayground } from "./page.ts";
import version1 from "./stored/version-1.json";

const open = usePlayground();

const HOMEWORK = "max 7x; limit: x <= 6";

describe("a draft", () => {
  test("survives a reload, an example, a link and a new tab", async () => {
    const app = await open();
    await app.write(HOMEWORK);
    await app.reload();
    expect(await app.editorText()).toBe(HOMEWORK);
    await app.click("Examples", /^Diet/, "Go back");
    expect(await app.editorText()).toBe(HOMEWORK);

    await app.visit(fragmentOf({ title: "Theirs", model: "min 2x+3y; x+y=4" }));
    await app.shows(".optimum").toBe("8");
    await app.reload();
    await app.shows(".optimum").toBe("8");
    await app.click("Drafts", /max 7x/);
    await app.shows(".optimum").toBe("42");
    expect(await (await app.newTab()).editorText()).toBe(HOMEWORK);
  });

  test("that the browser will not store is reported, and still solved", async () => {
    const refuseStorage = () => {
      Storage.prototype.setItem = () => {
        throw new DOMException("Full", "QuotaExceededError");
      };
    };
    const app = await open("", { prepare: (context) => context.addInitScript(refuseStorage) });
    await app.write(HOMEWORK);
    await app.shows(".optimum").toBe("42");
    await app.shows(".status-line").toContain("could not store");
  });

  test("of version 1 opens, with its rule and preferences", async () => {
    const fill = (stored) => {
      if (location.protocol !== "http:") return;
      for (const [key, value] of Object.entries(stored)) localStorage.setItem(key, JSON.stringify(value));
    };
    const app = await open("", { prepare: (context) => context.addInitScript(fill, version1.localStorage) });
    await app.shows(".run-summary").toContain("two-phase start and first-b, bland, first-row, last, no-scan");
    expect((await app.rows("Dictionary")).at(-1).join("")).toMatch(/z =30.*2\.5/);
    expect(await app.page.locator("html").getAttribute("data-theme")).toBe("dark");
  });
});

describe("a link", () => {
  test("carries the model, the settings and the table to another browser", async () => {
    const app = await open(PAPER);
    await app.click("Rules");
    await app.select("Start", "big-m");
    await app.click("Steps", "Forward", "Share");
    await eventually(() => app.clipboard()).toContain(`${app.url}#v1.`);
    const other = await open(new URL(await app.clipboard()).hash);
    expect(await other.editorText()).toBe(example("paper"));
    await other.shows(".position").toMatch(/^Table 2 /);
    await eventually(() => other.tableau()).toEqual(await app.tableau());
    expect((await other.tableau())[0].join()).toContain("M");
  });

  test("that is damaged or too new gets a message, and costs no work", async () => {
    const app = await open(version1.link.slice(0, -9));
    await app.shows(".notice").toContain("damaged");
    await app.write(HOMEWORK);
    await app.visit(version1.link.replace("v1", "v2"));
    await app.shows(".notice").toContain("newer");
    expect(await app.editorText()).toBe(HOMEWORK);
  });

  test("runs no rule code until the reader has seen it and agreed", async () => {
    let runs = 0;
    const prepare = async (context) => {
      await context.exposeFunction("ruleRan", () => runs++);
      await context.addInitScript(
        () => (new BroadcastChannel("rule").onmessage = () => globalThis.ruleRan()),
      );
    };
    const ruleCode =
      'new BroadcastChannel("rule").postMessage(0);\nexport default { name: "theirs", entering: (all) => all[0] };';
    const own = { ownRule: true };
    const forged = { approvedCode: ruleCode, ruleFromLink: false };
    const app = await open(
      fragmentOf({ model: example("workshop"), ruleCode, strategy: own, rivals: [own], ...forged }),
      { prepare },
    );
    await app.shows(".callout").toContain("has not run");
    await app.click("Steps", "By hand", "Geometry", "Rules", "Answer");
    await app.write(HOMEWORK);
    await app.reload();
    await app.click("Examples", /^Workshop/);
    await app.shows(".optimum").toBe("4100");
    const tab = await app.newTab();
    await tab.shows(".callout").toContain("has not run");
    await tab.page.close();
    await app.click("Read the code");
    expect(await app.editorText("Rule")).toBe(ruleCode);
    await app.write(`${ruleCode} // read`, "Rule");
    expect(runs).toBe(0);

    await app.click("I have read it: run it");
    await app.shows(".rule-outcome").toContain("theirs");
    await eventually(() => runs).toBeGreaterThan(0);

    // Consent to one rule is not consent to the next.
    await app.visit(version1.link);
    await app.shows(".callout").toContain("has not run");
    await app.shows(".run-summary").toContain("first-row, no-scan");
    await app.click("Read the code", "Discard it");
    expect(await app.editorText("Rule")).not.toContain('"last"');
  });
});
