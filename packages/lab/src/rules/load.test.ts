import { describe, expect, it, vi } from "vitest";
import { scratch } from "../../test/scratch.ts";
import { loadRules } from "./load.ts";

const RULE = '{ name: "mine", entering: (columns) => columns[0] }';
const names = async (spec) => (await loadRules(spec)).map(({ name }) => name);

describe("loadRules", () => {
  it.each([
    ["rule.mjs", `export default ${RULE}`],
    ["rule.mjs", `export const WIDTH = 3; export const mine = ${RULE}`],
    ["rule.cjs", `module.exports = ${RULE}`],
  ])("loads %s between built-in rules (%#)", async (name, text) => {
    const path = scratch({ [name]: text });
    expect(await names(`devex, ${path(name)},first-row`)).toEqual(["devex", "mine", "first-row"]);
  });

  it.each(["./rule.js", { import: "./rule.js" }, { require: "./rule.js" }])(
    "finds an installed package that exports %j",
    async (exports) => {
      const path = scratch({
        "node_modules/some-rule/package.json": JSON.stringify({ type: "module", exports }),
        "node_modules/some-rule/rule.js": `export default ${RULE}`,
      });
      const cwd = vi.spyOn(process, "cwd").mockReturnValue(path());
      expect(await names("some-rule,bland-on-stall").finally(() => cwd.mockRestore())).toEqual([
        "mine,bland-on-stall",
      ]);
    },
  );

  it.each([
    ["throw new Error('oops')", /rule\.mjs could not be loaded: Error: oops/],
    ["export default (columns) => columns[0]", /rule\.mjs must export one rule/],
    [`export const a = ${RULE}, b = ${RULE}`, /rule\.mjs must export one rule/],
    ["export default { name: 'typo', enter() {} }", /rule\.mjs: Rule "typo" has no hook/],
  ])("names the file that says %j", async (text, message) => {
    await expect(loadRules(scratch({ "rule.mjs": text })("rule.mjs"))).rejects.toThrow(message);
  });

  it("tells a missing file from an unknown name", async () => {
    await expect(loadRules("./absent.mjs")).rejects.toThrow("There is no rule file ./absent.mjs.");
    await expect(loadRules("danzig")).rejects.toThrow(/no rule "danzig".*dantzig/);
    await expect(loadRules("fs")).rejects.toThrow(/no rule "fs"/);
  });
});
