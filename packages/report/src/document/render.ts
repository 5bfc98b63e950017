import { OptionError } from "@pivotkit/core";
import type { Block, RenderOptions } from "./document.ts";
import { LATEX_CLOSING, LATEX_OPENING, latexBlock } from "./latex.ts";
import { markdownBlock } from "./markdown.ts";
import { textBlock } from "./text.ts";

/** Renders blocks, with a blank line between them and a line end after the last. */
export function render(blocks: Iterable<Block>, options: RenderOptions = {}): string {
  return [...renderInPieces(blocks, options)].join("");
}

/** The same text a block at a time, so that a long report need not be held whole. */
export function* renderInPieces(blocks: Iterable<Block>, options: RenderOptions = {}): Generator<string> {
  const renderBlock = rendererOf(options);
  const framed = options.format === "latex" && options.standalone !== false;
  let separator = "";
  if (framed) yield `${LATEX_OPENING}\n\n`;
  for (const block of blocks) {
    const text = renderBlock(block, options);
    if (text === "") continue;
    yield `${separator}${text}\n`;
    separator = "\n";
  }
  if (framed) yield `\n${LATEX_CLOSING}\n`;
}

function rendererOf({ format = "text" }: RenderOptions): (block: Block, options: RenderOptions) => string {
  if (format === "text") return textBlock;
  if (format === "markdown") return markdownBlock;
  if (format === "latex") return latexBlock;
  throw new OptionError(
    `There is no format ${JSON.stringify(format)}. The formats are text, markdown, latex.`,
  );
}
