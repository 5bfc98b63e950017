import { deflateSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import version1 from "../../test/stored/version-1.json";
import { fromFragment, LinkError, toFragment } from "./link.ts";

const { work, place } = version1.localStorage["pivotkit.draft.1-2"];
const packed = (text) => `#v1.${deflateSync(text).toString("base64url")}`;

test("a link of version 1 opens", async () => {
  expect(await fromFragment(version1.link)).toEqual({ work, place });
});

test("a link needs nothing but a model", async () => {
  const shared = await fromFragment(packed('{"work":{"model":"max x"}}'));
  expect(shared).toMatchObject({
    work: { model: "max x", strategy: {}, rivals: [] },
    place: { view: "answer" },
  });
});

test("a link may name a view without a table", async () => {
  const { place } = await fromFragment(packed('{"work":{"model":"max x"},"place":{"view":"steps"}}'));
  expect(place).toEqual({ view: "steps", table: 0 });
});

test("any text comes back as it went, in characters that need no escape", async () => {
  await fc.assert(
    fc.asyncProperty(fc.string({ unit: "binary" }), async (model) => {
      const fragment = await toFragment({ work: { ...work, model }, place });
      expect(fragment).toMatch(/^#v1\.[\w-]+$/);
      expect((await fromFragment(fragment)).work.model).toBe(model);
    }),
  );
});

test("a link that is cut or has a wrong character is refused, and never misread", async () => {
  const { link } = version1;
  for (let at = 1; at < link.length - 1; at++) {
    await expect(fromFragment(link.slice(0, at))).rejects.toThrow(LinkError);
    const changed = link.slice(0, at) + (link[at] === "A" ? "B" : "A") + link.slice(at + 1);
    await expect(fromFragment(changed)).rejects.toThrow(LinkError);
  }
});

test.each([
  ["a later version", "#v2.abc", /newer/],
  ["a wrong shape", packed('{"work":{"model":7}}'), /damaged/],
  ["an unknown start", packed('{"work":{"model":"","strategy":{"start":"magic"}}}'), /damaged/],
  ["too much text", packed(`{"work":{"model":"${" ".repeat(2 ** 25)}"}}`), /damaged/],
])("%s is refused", async (_, fragment, message) => {
  await expect(fromFragment(fragment)).rejects.toThrow(message);
});
