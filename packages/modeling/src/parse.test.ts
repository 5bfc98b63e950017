import { ModelError } from "@pivotkit/core";
import { indexProblem } from "@pivotkit/core/engine";
import fc from "fast-check";
import { gzipSync, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { errorOf, meaning, outline, warningsOf } from "../test/outline.ts";
import { formats, parse, sourceText, tokenize, write } from "./index.ts";

const problem = parse("max 3x + 2y + 1; a: x + y <= 4; b: -1 <= x - 2y <= 6; x <= 3; free y; int x");
const utf8 = (text) => new TextEncoder().encode(text);
const utf16 = (text) => Buffer.from(text, "utf16le");

const SAVED = {
  "UTF-8 with a byte-order mark": (text) => utf8(`\ufeff${text}`),
  "UTF-16LE": (text) => utf16(`\ufeff${text}`),
  "UTF-16BE": (text) => utf16(`\ufeff${text}`).swap16(),
  "UTF-16 without a byte-order mark": utf16,
  "CRLF line ends": (text) => text.replaceAll("\n", "\r\n"),
  "CR line ends": (text) => text.replaceAll("\n", "\r"),
  "tabs for blanks": (text) => text.replace(/ {2,}/g, "\t"),
  "trailing blanks": (text) => text.replaceAll("\n", "  \n"),
  "blank lines and an indent": (text) => `\n\n${text}`.replaceAll("\n", "\n\n  "),
  "a Markdown code block": (text) => `\`\`\`text\n${text}\`\`\`\n`,
  "no final newline": (text) => text.trimEnd(),
  "an ArrayBuffer": (text) => utf8(text).buffer,
  gzip: (text) => gzipSync(utf8(text)),
  "gzip in two members": (text) =>
    Buffer.concat([text.slice(0, 30), text.slice(30)].map((part) => gzipSync(utf8(part)))),
};

describe.each(formats)("%s", (format) => {
  const { text } = write(problem, { format });

  test.each(Object.keys(SAVED))("saved as %s", (how) => {
    expect(meaning(parse(SAVED[how](text)))).toEqual(meaning(problem));
  });

  test("is plain data", () => {
    expect(JSON.parse(JSON.stringify(parse(text)))).toStrictEqual(parse(text));
  });

  test("under a title", () => {
    const titled = `Exercise 3.1: Furniture - week 2\n=====\n\n${text}`;
    expect(meaning(parse(titled))).toEqual(meaning(problem));
    expect(warningsOf(titled)).toMatch(/above the/);
  });

  test("mutated, gives a sound problem or diagnostics within the text", () => {
    const pieces = [
      ..."+-*/^()[]{}<>=:;,.\\#$\"' \n\r0e∞≤₁",
      "",
      "inf",
      "1e30",
      "max",
      "st",
      "end",
      "free",
      "/*",
      "->",
      "RHS",
    ];
    const edit = fc.tuple(fc.nat(text.length), fc.nat(6), fc.constantFrom(...pieces));
    fc.assert(
      fc.property(
        fc.array(edit, { minLength: 1, maxLength: 4 }),
        fc.constantFrom(format, undefined),
        (edits, given) => {
          const mutant = edits.reduce(
            (rest, [at, cut, piece]) => rest.slice(0, at) + piece + rest.slice(at + cut),
            text,
          );
          let read;
          try {
            read = parse(mutant, { format: given });
          } catch (error) {
            if (!(error instanceof ModelError)) throw error;
            for (const { range } of error.diagnostics) {
              if (range)
                expect(0 <= range.from && range.from <= range.to && range.to <= mutant.length).toBe(true);
            }
          }
          if (read) indexProblem(read);
          tokenize(mutant);
        },
      ),
      { numRuns: Number(process.env.RUNS ?? 500) },
    );
  });
});

test("Windows-1252 keeps its dashes and letters, with a warning", () => {
  const bytes = Buffer.from("min 2\xb7caf\xe9 \x96 \x9cuf", "latin1");
  expect(outline(bytes)).toBe("min 2 café, -1 œuf");
  expect(warningsOf(bytes)).toMatch(/Windows-1252/);
});

test("ranges refer to the decoded text", () => {
  const bytes = gzipSync(utf16("\ufeffmin x\r  a: x ≥ 1"));
  const { from, to, line, column } = parse(bytes).constraints[0].source;
  expect([sourceText(bytes).slice(from, to), line, column]).toEqual(["a: x ≥ 1", 2, 3]);
});

test("a declaration or a slip above the objective is not taken for a title", () => {
  expect(outline("free x\nmin x")).toBe("min 1 x | x [..]");
  expect(outline("x, y urs\nmin x")).toBe("min 1 x | x [..] | y [..]");
  expect(errorOf("3x + 2y\nmax x").message).toMatch(/no relation/);
  expect(parse("Maximum flow problem\nmax flow\nflow <= 3").name).toBe("Maximum flow problem");
});

const zipped = gzipSync(utf8("min x; x + y >= 1000"), { level: 0 });

test.each([
  ["an empty file", () => new Uint8Array(), /empty/],
  ["comments alone", () => "# nothing yet\n", /empty/],
  ["a binary file", () => Uint8Array.from({ length: 999 }, (_, i) => i * 37), /binary/],
  ["a spreadsheet", () => zipSync({ sheet: utf8("x") }), /zip archive or a spreadsheet/],
  ["gzip cut short", () => zipped.subarray(0, -12), /damaged or cut short/],
  ["gzip with a changed digit", () => zipped.with(-9, 0x31), /damaged or cut short/],
  [
    "a gzip bomb",
    () => Buffer.concat(Array(400).fill(gzipSync(new Uint8Array(2 ** 20).fill(32)))),
    /expands past/,
  ],
  ["deep brackets", () => `min ${"(".repeat(1e5)}x${")".repeat(1e5)}`, /deeper than the limit of 200/],
  ["algebra too long to hold", () => `min x${"+x".repeat(4e6)}`, /past the limit of 8000000/],
  ["deep JSON", () => "[".repeat(1e5), /deeper than the limit of 200/],
  ["a huge exponent", () => "min 1e999999999x", /exponent is past the limit/],
  [
    "a huge exponent in JSON",
    () => '{"constraints": [{"upper": 1e999999999}]}',
    /exponent is past the limit/,
  ],
  ["too many digits", () => `min ${"7".repeat(10_001)}x`, /more than 10000 digits/],
  ["runaway arithmetic", () => `min ${"1e9999*".repeat(500)}x`, /limit on arithmetic/],
  ["endless errors", () => "x y <= 1\n".repeat(5000), /stopped after 100 errors/],
])("%s is refused", (_name, input, cause) => expect(errorOf(input()).message).toMatch(cause));

test("what is just within the limits is read", () => {
  expect(outline(`min ${"(".repeat(200)}x${")".repeat(200)} + 1e10000y`)).toBe("min 1 x, 1e10000 y");
});

test("a warning that repeats is counted, not listed", () => {
  const { warnings } = parse("x + y < 1\n".repeat(50));
  expect(warnings).toHaveLength(5);
  expect(warnings[4].message).toMatch(/45 more/);
});
