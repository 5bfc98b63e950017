import fc from "fast-check";
import { expect, test } from "vitest";
import { nameSpan } from "./document.ts";
import { escapeLatex } from "./latex-escape.ts";
import { render } from "./render.ts";

const table = {
  kind: "table",
  head: ["name", "value", "cost"],
  rows: [
    [nameSpan("木材"), { kind: "number", text: "-7/2" }, "1"],
    [nameSpan("x1"), { text: "10", style: "strong" }],
  ],
  align: ["left", "right", "right"],
};

test("text lines up wide characters and ignores colour codes", () => {
  const paint = (text) => `<${text}>`;
  expect(render([table], { paint })).toBe("name  value  cost\n木材   -7/2     1\nx1       <10>\n");
});

test("a table wider than the terminal is split, with its key column repeated", () => {
  expect(render([table], { width: 12 })).toBe(
    "name  value\n木材   -7/2\nx1       10\n\nname  cost\n木材     1\nx1\n",
  );
});

test("paragraphs and list items wrap at spaces", () => {
  const blocks = [{ kind: "list", items: [["one two ", nameSpan("a b c"), "."]] }];
  expect(render(blocks, { width: 10 })).toBe("- one two\n  a b c.\n");
});

test("control characters never reach the terminal", () => {
  expect(render([{ kind: "paragraph", text: "a\x1b[2J\nb\u202e" }])).toBe("a\\u001b[2J\\u000ab\\u202e\n");
});

test("Markdown has a table, and keeps markup in names as text", () => {
  expect(render([table, { kind: "paragraph", text: "- <b>|[a](http://b)" }], { format: "markdown" })).toBe(
    [
      "| name |  value | cost |",
      "| ---- | -----: | ---: |",
      "| 木材 |   -7/2 |    1 |",
      "| x1   | **10** |      |",
      "",
      "\\- \\<b\\>\\|[a\\](http\\://b)\n",
    ].join("\n"),
  );
});

test("LaTeX sets fractions and subscripts, and can leave out the preamble", () => {
  const latex = render([table], { format: "latex", standalone: false });
  expect(latex).toContain("\\textit{{[}U+6728{]}{[}U+6750{]}} & $-\\frac{7}{2}$ & 1 \\\\");
  expect(latex).toContain("$x_{1}$");
  expect(latex).not.toContain("documentclass");
  expect(render([table], { format: "latex" })).toMatch(/^\\documentclass.*\\end\{document\}\n$/s);
});

test("LaTeX escapes give printable ASCII for any text", () => {
  expect(escapeLatex("\\input{é}_α%😀")).toBe(
    "\\textbackslash{}input\\{\\'{e}\\}\\_$\\alpha$\\%{[}U+1F600{]}",
  );
  fc.assert(fc.property(fc.string({ unit: "binary" }), (text) => /^[ -~]*$/.test(escapeLatex(text))));
});

test("an unknown format is refused", () => {
  expect(() => render([], { format: "html" })).toThrow(/no format "html"/);
});
