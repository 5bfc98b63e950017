// The build strips parts of Chevrotain, which the other tests, run on the source, would never miss.
import { expect, test } from "vitest";
import * as built from "../dist/index.js";
import * as source from "../src/index.ts";

function reading({ parse }, text) {
  try {
    return parse(text, { format: "algebraic" });
  } catch (error) {
    return error.diagnostics ?? error;
  }
}

test("the built parser reads every short run of tokens as the source does", () => {
  const words = ["max", "free", "x", "2", "-", "*", "^", "(", ")", "<=", ",", "a:"];
  const extend = (runs) => runs.flatMap((run) => words.map((word) => `${run} ${word}`));
  const texts = extend(extend(words));
  expect(texts.map((text) => reading(built, text))).toEqual(texts.map((text) => reading(source, text)));
});
