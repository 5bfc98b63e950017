import { parseHTML } from "linkedom";
import { describe, expect, it } from "vitest";
import { record } from "../../test/scratch.ts";
import { summarize } from "../statistics/summary.ts";
import { formatSummary } from "./format-summary.ts";
import { formatReport } from "./render.ts";

/** `slow` takes 10, 20 and 40 pivots. `quick` takes 5 and 5, and then reaches a limit. */
function race(quick = "quick") {
  const run = (size, rule, phase2, fields) =>
    record({
      model: `transport:${size}`,
      family: "transport",
      size,
      rule,
      contestant: rule === "slow" ? 1 : 2,
      phase2,
      solveMs: 1,
      proved: true,
      ...fields,
    });
  return [
    run(2, quick, 5),
    run(3, quick, 5),
    run(10, quick, 9, { status: "limit", proved: false, message: `${quick} ran out.` }),
    run(2, "slow", 10),
    run(3, "slow", 20),
    run(10, "slow", 40),
  ];
}

const pageOf = async (runs) => parseHTML(await formatReport(await summarize(runs))).document;

describe("summarize", () => {
  it("does not depend on the order of the runs", async () => {
    const summary = await summarize(race());
    expect(summary.contestants.map(({ name }) => name)).toEqual(["slow", "quick"]);
    expect(summary.trials.map(({ size }) => size)).toEqual([2, 3, 10]);
    expect(await summarize(race().reverse())).toEqual(summary);
  });

  it.each([
    [{ objective: 7 }, "the answers differ: 1, such as transport:2"],
    [{ status: "unbounded" }, "the answers differ: 1"],
    [{ engine: "sparse" }, "different engines: 1"],
    [{ seed: 1 }, "not every contestant has run them: 2"],
  ])("warns when one run has %j", async (change, warning) => {
    const runs = race().map((run) => ({ ...run, engine: "tableau" }));
    Object.assign(runs[0], change);
    expect((await summarize(runs)).warnings).toEqual([expect.stringContaining(warning)]);
  });
});

describe("formatSummary", () => {
  it("shows the ratio, and the failure beside it", async () => {
    const text = formatSummary(await summarize(race()));
    expect(text).toMatch(/quick +2\/3 +2 +1 +0 +0/);
    // The geometric mean of 1/2 and 1/4.
    expect(text).toMatch(/pivots +quick +0\.354 .* 2\/0\/1 +1\n/);
    expect(text).toContain("quick on transport:10: quick ran out.");
  });

  it("says which engines auto took", async () => {
    const runs = race().map((run) => ({ ...run, engine: run.size < 10 ? "tableau" : "sparse" }));
    expect(formatSummary(await summarize(runs))).toContain("Engine auto (tableau on 2, sparse on 1)");
  });

  it("sums the work of the runs that all solved, and of none if there are none", async () => {
    expect(formatSummary(await summarize(race()))).toMatch(/slow +0 +0 +30 [^]*over the 2 of 3 runs/);
    const failures = race().map((run) => ({ ...run, status: "limit" }));
    expect(formatSummary(await summarize(failures))).not.toContain("Work");
  });

  it("lets no control character through", async () => {
    expect(formatSummary(await summarize(race("\u001b[2J")))).not.toContain("\u001b");
  });
});

describe("formatReport", () => {
  it("draws profiles, ratios and growth, and needs nothing from outside", async () => {
    const page = await pageOf(race());
    const captions = [...page.querySelectorAll("figure:has(svg) figcaption")].map((node) => node.textContent);
    expect(captions).toEqual(["pivots", "time", "pivots", "time", "transport"]);
    expect(page.querySelectorAll("script, link, [src], [href]")).toHaveLength(0);
    expect(page.body.textContent).toContain("quick ran out.");
  });

  it("marks an interval that runs off its chart", async () => {
    // The two ratios of pivots, 1/2 and 1/4, give 0.004 to 29. The times are all equal.
    const page = await pageOf(race());
    expect(page.querySelectorAll('[aria-description="The interval goes on"]')).toHaveLength(2);
  });

  it("keeps names as text, in tables and in charts", async () => {
    const name = '"></text><img src=x><b>&amp;';
    const page = await pageOf(race(name).map((run) => ({ ...run, family: name })));
    expect(page.querySelectorAll("img, b")).toHaveLength(0);
    for (const tag of ["td", "text"]) {
      expect([...page.querySelectorAll(tag)].map((node) => node.textContent)).toContain(name);
    }
  });

  it.each([[[]], [[record()]], [[record({ status: "error" }), record({ status: "error", rule: "bland" })]]])(
    "copes with few runs or no answers (%#)",
    async (runs) => {
      const html = await formatReport(await summarize(runs));
      expect(html).toContain("<h1>");
      expect(html).not.toMatch(/NaN|undefined|Infinity/);
    },
  );
});
