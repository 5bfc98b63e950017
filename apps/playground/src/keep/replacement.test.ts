import fc from "fast-check";
import { expect, test } from "vitest";
import { isReplaced } from "./replacement.ts";

const MODEL = "# Mine\nmax 3x + 5y\nsubject to\nx <= 4\n2y <= 12\n3x + 2y <= 18\nx, y >= 0";

test.each([
  [
    "another model with the same comment and stock phrases",
    "# Mine\nmin x + y\nsubject to\nx + y >= 2\nx, y >= 0",
    true,
  ],
  ["nothing", " \n", true],
  ["the first letter of another", "m", true],
  ["a copy with two numbers changed", MODEL.replace("4", "7").replace("18", "21"), false],
  ["a copy spaced otherwise", MODEL.replaceAll(" ", "  ").replaceAll("\n", " \n"), false],
  ["more constraints", `${MODEL}\n${"x <= 9\n".repeat(20)}`, false],
])("%s in a model's place", (_, after, expected) => {
  expect(isReplaced(MODEL, after)).toBe(expected);
});

test("no one key replaces a model, however short", () => {
  const keys = fc.constantFrom("", "7", ";", "\n", "#");
  fc.assert(
    fc.property(
      fc.constantFrom(MODEL, "max 3x", "max x; x <= 1"),
      fc.nat(),
      keys,
      fc.nat(1),
      (model, place, key, deleted) => {
        const at = place % model.length;
        expect(isReplaced(model, model.slice(0, at) + key + model.slice(at + deleted))).toBe(false);
      },
    ),
  );
});
