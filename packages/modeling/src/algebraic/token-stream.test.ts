// Long texts are lexed in pieces. Nothing that a reader sees may depend on where the pieces end.
import { expect, test } from "vitest";
import { errorOf, outline } from "../../test/outline.ts";
import { parse, tokenize } from "../index.ts";

const MODEL = "max x\n+ y\n\nst - x /* a\n# b */ + y <= 4\n- y // c\nx + 2st >= 1\nx, y\n<= 7\nfree\nst";
const EXPECTED =
  "max 1 x, 1 y | c1: 1 st, -1 x, 2 y [..4] | c2: 1 x, 2 st [1..] | x [0..7] | y [0..7] | st [..]";

test("a model reads the same wherever a piece ends", () => {
  const kinds = (text) => tokenize(text).map(({ kind, from, to }) => `${kind} ${text.slice(from, to)}`);
  for (let length = 8192 - MODEL.length; length <= 8192; length++) {
    const text = " ".repeat(length) + MODEL;
    expect(outline(text, "algebraic")).toBe(EXPECTED);
    expect(kinds(text)).toEqual(kinds(MODEL));
  }
});

test("a comment may be longer than a piece", () => {
  const lines = "x + y <= 1\n".repeat(3000);
  expect(outline(`max x /*\n${lines}*/ x + y <= 2`)).toBe("max 1 x | c1: 1 x, 1 y [..2]");
  expect(errorOf(`max x\n/*\n${lines}`).message).toMatch(/^line 2, column 1: This comment is never closed/);
});

test("a word is known to be a variable from a use far below", () => {
  const { constraints } = parse(`st - x <= 1\n${"x + y <= 1\n".repeat(3000)}x + st <= 2`);
  expect(constraints[0].terms.flat()).toEqual(["st", 1, "x", -1]);
  expect(constraints.at(-1).source).toMatchObject({ line: 3002, column: 1 });
});
