import { once } from "node:events";
import { createServer } from "node:http";
import { expect, test } from "vitest";
import { eventually, example, fragmentOf, usePlayground } from "./page.ts";

const open = usePlayground();

const pivotCounts = async (app) => (await app.rows("Pivot counts")).map((row) => row.slice(0, 2));

test("the start and each hook can be chosen", async () => {
  const app = await open(fragmentOf({ model: example("cycling") }, "rules"));
  await app.select("Tied rows", "first-row");
  await app.click("Answer");
  await app.shows(".verdict-line").toBe("Cycled");
  expect(await app.rows("Pivots")).toHaveLength(6);
  await app.click("Change the rule");
  await app.select("Start", "two-phase");
  await app.select("Principal row", "first-b");
  await app.select("Entering column", "bland");
  await app.select("Tied rows", "lexicographic");
  await app.click("Answer");
  await app.shows(".optimum").toBe("-1/20");
  expect(await app.text(".run-summary")).toContain("two-phase start and first-b, bland, lexicographic");
});

test("rules are compared by pivots, by a chart and by where their paths part", async () => {
  const app = await open(fragmentOf({ model: example("klee-minty") }, "rules"));
  await app.select("Add a rival", "greatest-improvement");
  await app.select("Add a rival", "two-phase start");
  await eventually(() => pivotCounts(app)).toEqual([
    ["defaults (chosen)", "7"],
    ["greatest-improvement", "1"],
    ["two-phase start", "7"],
  ]);
  await eventually(() => app.page.locator(".chart circle").count()).toBe(8 + 2 + 8);
  expect(await app.text(".paths")).toMatch(
    /greatest-improvement parts at pivot 1.*two-phase start makes the same pivots/,
  );
  expect(await app.text(".parting")).toBe("x3 in, s3 out");
  await app.click("Remove two-phase start", "Switch to it there");
  await app.shows(".position").toBe("Table 1 of 2");
});

test("starts that make the same pivots do not part, whatever else they do", async () => {
  const model = "max x + 3y; need: x + 2y >= 4; room: x + y <= 6";
  const rivals = [{ start: "two-phase" }, { start: "two-phase", entering: "bland" }];
  const app = await open(fragmentOf({ model, rivals }, "rules"));
  await app.shows(".paths").toMatch(/two-phase start makes the same pivots.*bland parts at pivot 1/);
  await app.click("Switch to it there");
  await app.shows(".explanation").toMatch(/bland takes x.*a1 leaves/);
});

test("a large model is raced on request, with presolve for nobody", async () => {
  // Presolve would leave no pivot to make. Without it, y enters and the first row stops it.
  const rows = Array.from({ length: 150 }, (_, i) => `x${i} + y <= ${i + 1}`);
  const app = await open(
    fragmentOf({ model: ["max y", ...rows].join("\n"), rivals: [{ entering: "devex" }] }, "rules"),
  );
  await app.click("Solve this large model with each");
  await eventually(() => pivotCounts(app)).toEqual([
    ["defaults (chosen)", "1"],
    ["devex", "1"],
  ]);
});

test("a rule of one's own runs on request, and its faults are named", async () => {
  const app = await open(fragmentOf({ model: example("klee-minty") }, "rules"));
  await app.write('export default { name: "last", entering: (columns) => columns.at(-1) };', "Rule");
  expect(await pivotCounts(app)).toEqual([["defaults (chosen)", "7"]]);
  await app.click("Run my rule");
  await app.shows(".rule-outcome").toMatch(/125 after 1 pivot, with .*last/);
  const faults = [
    ['export default { name: "wild", entering: () => 99 };', /Rule "wild" returned 99/],
    ["export default { name: 'cut', entering( };", /could not be loaded/],
    ["export const rule = 1;", /must export an object/],
  ];
  for (const [code, message] of faults) {
    await app.write(code, "Rule");
    await app.click("Run my rule");
    await app.shows(".placeholder").toMatch(message);
  }
});

test("an error in a rule has its line, and what the rule logs is shown", async () => {
  const app = await open(fragmentOf({ model: example("klee-minty") }, "rules"));
  const ruleWith = (line) =>
    `export default {\n  name: "mine",\n  entering(columns, view) {\n${line}\n    return columns.at(-1);\n  },\n};`;
  const run = async (code) => {
    await app.write(code, "Rule");
    await app.click("Run my rule");
  };
  for (const line of ["colums.sort();", "view.price(99);", "let a; let a;", "if (columns {"]) {
    await run(ruleWith(line));
    await app.shows(".placeholder p").toMatch(/^Line 4: /);
    await app.shows(".at-fault").toBe(line);
  }
  await run(`\nnull.x;\n${ruleWith("")}`);
  await app.shows(".placeholder p").toMatch(/^Line 2: The rule could not be loaded/);

  await run(ruleWith('console.log("<b>of", columns, { price: view.price(1) }, 2n);'));
  await app.shows(".rule-console").toBe("<b>of [1, 2, 3] { price: -4 } 2");
  expect(await app.text(".at-fault")).toBe("");
  await app.write(ruleWith("for (let k = 0; k < 300; k++) console.warn(k); for (;;);"), "Rule");
  await app.button("Run my rule").click();
  await app.shows(".rule-console").toMatch(/^0 1 2 .* 199 … The rest/);
});

test("a rule that never returns leaves the page alive, and can be cancelled", async () => {
  const app = await open(fragmentOf({ model: example("workshop") }, "rules"));
  await app.write('export default { name: "stuck", entering() { for (;;); } };', "Rule");
  await app.button("Run my rule").click();
  await app.button("Answer").click();
  await app.page.getByRole("progressbar", { name: "Solving" }).waitFor();
  await app.page.getByRole("textbox", { name: "Model" }).fill("max 2x; limit: x <= 4");
  await app.shows(".status-line").toContain("1 variable, 1 constraint");
  await app.click("Cancel");
  await app.shows().toContain("Cancelled");
  await app.button("Rules").click();
  await app.page.getByRole("checkbox", { name: "use my rule" }).uncheck();
  await app.click("Answer");
  await app.shows(".optimum").toBe("8");
});

test("a slow solve reports its progress", async () => {
  const app = await open(fragmentOf({ model: example("klee-minty") }, "rules"));
  const dawdle = "const until = Date.now() + (++calls < 3 ? 200 : Infinity)";
  await app.write(
    `let calls = 0; export default { name: "slow", entering(columns) { ${dawdle}; while (Date.now() < until); return columns[0]; } };`,
    "Rule",
  );
  await app.button("Run my rule").click();
  await app.button("Answer").click();
  await app.shows(".placeholder").toMatch(/Second phase · [1-9] pivots?/);
});

test("a rule cannot reach another origin", async () => {
  const requests = [];
  const other = createServer((request, response) => response.end(String(requests.push(request.url))));
  await once(other.listen(0, "127.0.0.1"), "listening");
  try {
    const app = await open(fragmentOf({ model: example("workshop") }, "rules"));
    const attempt = `fetch("http://127.0.0.1:${other.address().port}/", { mode: "no-cors" })`;
    await app.write(
      `export default { name: await ${attempt}.then(() => "sent", () => "refused"), entering: (all) => all[0] };`,
      "Rule",
    );
    await app.click("Run my rule");
    await app.shows(".rule-outcome").toContain("refused");
    expect(requests).toEqual([]);
  } finally {
    other.close();
  }
});
