// How much JavaScript the built playground fetches.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";

/** The most that the first answer may need, in gzipped kilobytes. */
export const FIRST_ANSWER_KB = 260;

function noteWhenShown(selector) {
  globalThis.shownAt = new Promise((resolve) => {
    const look = () => document.querySelector(selector) && resolve(Date.now());
    new MutationObserver(look).observe(document, { subtree: true, childList: true });
  });
}

/** Every script that the page or a worker has received by the time something is shown. Each file counts once. */
export async function kilobytesUntil(selector, page, url) {
  const requests = [];
  page.context().on("request", (request) => request.url().endsWith(".js") && requests.push(request));
  await page.addInitScript(noteWhenShown, selector);
  await page.goto(url);
  const shownAt = await page.evaluate(() => globalThis.shownAt);
  const scripts = new Set();
  for (const request of [...requests]) {
    await request.response();
    const { startTime, responseStart } = request.timing();
    if (startTime + responseStart <= shownAt) scripts.add(request.url().slice(url.length));
  }
  if (![...scripts].some((script) => script.includes("worker")))
    throw new Error("The worker's script was not seen.");
  const sizeOf = (script) => gzipSync(readFileSync(new URL(`../dist/${script}`, import.meta.url))).length;
  return [...scripts].reduce((sum, script) => sum + sizeOf(script), 0) / 1000;
}

/** The analysis starts just before the answer is drawn, and fetches more. Withheld, it cannot blur the count. */
function withholdAnalysis() {
  const { postMessage } = Worker.prototype;
  Worker.prototype.postMessage = function (message) {
    if (message.name !== "analysis") postMessage.call(this, message);
  };
}

export async function firstAnswerKilobytes(browser, url) {
  const page = await browser.newPage();
  await page.addInitScript(withholdAnalysis);
  return kilobytesUntil(".optimum", page, url).finally(() => page.close());
}
