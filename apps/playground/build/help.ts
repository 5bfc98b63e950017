// Renders the manual into the site's help/ folder, so that Help works wherever the page is served.
import { readdirSync, readFileSync } from "node:fs";
import { basename, extname } from "node:path";
import { Marked } from "marked";
import { gfmHeadingId } from "marked-gfm-heading-id";
import type { Plugin } from "vite";

const DOCS = new URL("../../../docs/", import.meta.url);
const STYLES = ["theme.css", "help.css"].map((name) => new URL(`../src/styles/${name}`, import.meta.url));

const CONTENTS = {
  playground: "Playground",
  language: "Language",
  data: "Data",
  classroom: "Classroom",
  rules: "Rules",
};
const MEDIA_TYPES = {
  ".html": "text/html",
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".png": "image/png",
};

/** A link to a page of the manual, to a place in this one, or to another site. Other files are not in the site. */
const REACHABLE = /^(?:[\w-]+\.md(?:#|$)|#|https:)/;

const markdown = new Marked(gfmHeadingId(), {
  walkTokens(token) {
    if (token.type !== "link") return;
    if (!REACHABLE.test(token.href)) token.type = "text";
    else token.href = token.href.replace(/^([\w-]+)\.md/, "$1.html");
  },
  hooks: {
    // What scrolls sideways on a phone must be within the keyboard's reach.
    postprocess: (html) => html.replace(/<(pre|table)>/g, '<$1 tabindex="0">'),
  },
});

function pageOf(text: string): string {
  const body = markdown.parse(text, { async: false });
  const title = /<h1[^>]*>(.*)<\/h1>/.exec(body)?.[1].replace(/<.*?>/g, "");
  const contents = Object.entries(CONTENTS).map(([name, label]) => `<a href="${name}.html">${label}</a>`);
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} · pivotkit</title>
<link rel="icon" href="../icon.svg">
<link rel="stylesheet" href="help.css">
<nav aria-label="Help"><a href="../"><strong>pivotkit</strong></a> ${contents.join(" ")}</nav>
<main>${body}</main>
</html>
`;
}

function helpFiles(): Map<string, string | Buffer> {
  const files = new Map<string, string | Buffer>();
  files.set("help.css", STYLES.map((file) => readFileSync(file, "utf8")).join("\n"));
  for (const name of readdirSync(DOCS)) {
    const content = readFileSync(new URL(name, DOCS));
    if (extname(name) === ".md") files.set(`${basename(name, ".md")}.html`, pageOf(String(content)));
    else files.set(name, content);
  }
  return files;
}

export const help: Plugin = {
  name: "help",
  generateBundle() {
    for (const [name, source] of helpFiles())
      this.emitFile({ type: "asset", fileName: `help/${name}`, source });
  },
  configureServer({ middlewares }) {
    middlewares.use("/help", ({ url = "" }, response, next) => {
      const content = helpFiles().get(basename(url));
      if (content === undefined) return next();
      response.setHeader("Content-Type", MEDIA_TYPES[extname(url)]).end(content);
    });
  },
};
