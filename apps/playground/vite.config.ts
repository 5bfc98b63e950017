import { defineConfig, type Plugin } from "vite";
import { setup as compileKernel } from "../../packages/sparse/build/compile-kernel.js";
import { browserKernel } from "../../packages/sparse/build/browser-kernel.ts";
import workspace from "../../vitest.config.ts";
import { help } from "./build/help.ts";

/** The page and its workers, a reader's own rule included, can reach no other origin. */
const POLICY = [
  "default-src 'self'",
  "script-src 'self' blob: 'wasm-unsafe-eval'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

const contentSecurityPolicy: Plugin = {
  name: "content-security-policy",
  transformIndexHtml: () => [
    { tag: "meta", attrs: { "http-equiv": "Content-Security-Policy", content: POLICY } },
  ],
};

export default defineConfig({
  base: "./",
  // The packages come from source, as in the tests, so the page starts without building them.
  resolve: workspace.resolve,
  plugins: [contentSecurityPolicy, help, { name: "compile-kernel", configResolved: compileKernel }],
  oxc: { jsx: { runtime: "automatic", importSource: "preact" } },
  worker: { format: "es", plugins: () => [{ ...browserKernel, enforce: "pre" } as Plugin] },
  // Vite's scan misses what only the worker imports, and would reload the page on finding it.
  optimizeDeps: { entries: ["index.html", "src/worker/worker.ts"] },
  build: { assetsInlineLimit: 0, modulePreload: { polyfill: false } },
});
