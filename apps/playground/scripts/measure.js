// Measures the built playground in Chromium, and prints each figure beside its target.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { dataFolder, startBrowser } from "./browser.js";
import { FIRST_ANSWER_KB, firstAnswerKilobytes, kilobytesUntil } from "./weight.js";

const EDITS = 21;
const TARGETS = { kilobytes: FIRST_ANSWER_KB, editMs: 100 };
const TEXTBOOK_MODEL = "max 3x + 5y\na: x <= 4\nb: 2y <= 12\nc: 3x + 2y <= ";

/** From the end of the pause in typing, when the text goes to be read, to the frame that shows its answer. */
function timeNextAnswer() {
  const { postMessage } = Worker.prototype;
  const headline = () => document.querySelector(".optimum")?.textContent;
  const before = headline();
  let began;
  Worker.prototype.postMessage = function (message) {
    if (message.name === "read") began ??= performance.now();
    postMessage.call(this, message);
  };
  globalThis.answered = (async () => {
    while ([before, undefined].includes(headline())) await new Promise(requestAnimationFrame);
    Worker.prototype.postMessage = postMessage;
    return performance.now() - began;
  })();
}

async function editTimes(page) {
  const times = [];
  for (let k = 0; k < EDITS; k++) {
    await page.locator('.view[aria-busy="false"]').waitFor();
    await page.evaluate(timeNextAnswer);
    await page.getByRole("textbox", { name: "Model" }).fill(TEXTBOOK_MODEL + (13 + k / 2));
    times.push(await page.evaluate(() => globalThis.answered));
  }
  return times.sort((a, b) => a - b);
}

async function netlibFigure(page, file) {
  if (!existsSync(file)) return `not measured: there is no ${file}`;
  const began = performance.now();
  await page.locator("header input[type=file]").setInputFiles(file);
  await page.getByText("on the sparse engine").waitFor({ timeout: 600_000 });
  const seconds = (performance.now() - began) / 1000;
  const proof = (await page.locator(".proved").count()) > 0 ? "proved" : "NOT proved";
  return `${await page.locator(".optimum").textContent()}, ${proof}, ${seconds.toFixed(1)} s from opening the file`;
}

const { browser, url, stop } = await startBrowser();
try {
  const kilobytes = await firstAnswerKilobytes(browser, url);
  const page = await browser.newPage();
  const withRanges = await kilobytesUntil("main:has(.cm-editor):has(.picture) .range", page, url);
  console.log(
    `Gzipped JavaScript before the first answer: ${kilobytes.toFixed(0)} kB (target: at most ${TARGETS.kilobytes})`,
  );
  console.log(
    `With the editor, the picture and the sensitivity ranges that follow it: ${withRanges.toFixed(0)} kB`,
  );
  const times = await editTimes(page);
  const [median, slowest] = [times[EDITS >> 1], times[EDITS - 1]];
  console.log(
    `From an edit to the answer, debounce aside: median ${median.toFixed(0)} ms, slowest of ${EDITS} ${slowest.toFixed(0)} ms (target: under ${TARGETS.editMs})`,
  );
  console.log(`25fv47 in the page: ${await netlibFigure(page, join(dataFolder, "netlib/25fv47.mps.gz"))}`);
  process.exitCode = kilobytes <= TARGETS.kilobytes && median < TARGETS.editMs ? 0 : 1;
} finally {
  await stop();
}
