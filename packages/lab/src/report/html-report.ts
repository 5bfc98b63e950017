// One page with no script and no outside file. It is built as a DOM, so users' text can only ever be text.
import { parseHTML } from "linkedom";
import { costsOf, MEASURES, measuresFor, ratiosToBaseline } from "../statistics/measures.ts";
import { performanceProfile } from "../statistics/profile.ts";
import type { Summary } from "../statistics/summary.ts";
import { growthChart } from "./growth-chart.ts";
import { profileChart } from "./profile-chart.ts";
import { ratioChart } from "./ratio-chart.ts";
import {
  describeSettings,
  failuresTable,
  modelsTable,
  outcomesTable,
  ratiosTable,
  type TextTable,
  workTable,
} from "./tables.ts";

/** Keeps the page of a long sweep quick to open. The CSV file has every run. */
const MOST_ROWS = 500;

const PAGE = `<!doctype html>
<html lang="en"><head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>pivotkit experiment</title>
<style>
body { font: 15px/1.5 system-ui, sans-serif; color: #222; background: white; max-width: 78rem; margin: 2rem auto; padding: 0 1rem }
h2 { margin: 2.2rem 0 0.4rem; font-size: 1.25rem; overflow-wrap: anywhere }
p { max-width: 52rem; margin: 0.5rem 0; overflow-wrap: anywhere }
table { border-collapse: collapse; font-variant-numeric: tabular-nums }
th, td { padding: 0.25rem 0.8rem; border-bottom: 1px solid #ddd; text-align: left }
th { border-color: #222 }
figure { margin: 0 }
figcaption { font-weight: 600 }
.number { text-align: right; white-space: nowrap }
.note { color: #555 }
.warning { padding: 0.4rem 0.8rem; background: #fff4dc; border-left: 4px solid #e69f00 }
.scroll { overflow-x: auto }
.figures { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(34rem, 100%), 1fr)); gap: 1.2rem 2rem; margin-top: 1rem }
</style>
</head><body></body></html>
`;

const PROFILES =
  "The share of models that a contestant solved within a multiple of the best on each. Higher is better. A failure is within no multiple, so a curve ends at the share solved.";
const GROWTH =
  "Pivots of phases 1 and 2, as the geometric mean at each size. A cross above the frame marks a size with a run that gave no answer.";

export function htmlReport(summary: Summary): string {
  const page = new Page();
  page.add("h1", "pivotkit experiment");
  page.add("p", describeSettings(summary));
  for (const warning of summary.warnings) page.add("p", warning, "warning");
  if (summary.trials.length === 0) return page.toString();
  page.addTable(outcomesTable(summary));
  page.addTable(failuresTable(summary, MOST_ROWS));
  page.addTable(workTable(summary));
  if (summary.contestants.length > 1) {
    addProfiles(page, summary);
    addRatios(page, summary);
  }
  addGrowth(page, summary);
  page.addTable(modelsTable(summary, MOST_ROWS));
  page.add("p", `The runs were made by @pivotkit/lab ${summary.settings?.labVersion}.`, "note");
  return page.toString();
}

function addProfiles(page: Page, summary: Summary): void {
  page.add("h2", "Performance profiles");
  page.add("p", PROFILES, "note");
  page.addFigures(
    measuresFor(summary).map((measure) => {
      const { label } = MEASURES[measure];
      return [label, profileChart(performanceProfile(costsOf(summary, measure)), label)];
    }),
  );
}

function addRatios(page: Page, summary: Summary): void {
  page.addTable(ratiosTable(summary));
  page.addFigures(
    measuresFor(summary).map((measure) => [
      MEASURES[measure].label,
      ratioChart(ratiosToBaseline(summary, measure), "ratio to the baseline, with its 95% interval"),
    ]),
  );
}

function addGrowth(page: Page, { trials, contestants }: Summary): void {
  const names = contestants.map(({ name }) => name);
  const sized = trials.filter(({ size, rows }) => (size ?? rows) !== undefined);
  const families = [...new Set(sized.map(({ family }) => family))];
  if (families.length === 0) return;
  page.add("h2", "Growth with size");
  page.add("p", GROWTH, "note");
  page.addFigures(
    families.map((name) => [
      name ?? "files",
      growthChart(
        sized.filter(({ family }) => family === name),
        names,
      ),
    ]),
  );
}

class Page {
  private readonly document: Document = parseHTML(PAGE).document;

  add(tag: string, text: string, className?: string): void {
    this.document.body.append(this.element(tag, [text], className), "\n");
  }

  addTable({ title, head, rows, textColumns, note }: TextTable): void {
    if (rows.length === 0) return;
    const line = (tag: string, cells: string[]): Element =>
      this.element(
        "tr",
        cells.map((cell, column) => this.element(tag, [cell], column < textColumns ? undefined : "number")),
      );
    const table = this.element("table", [
      this.element("thead", [line("th", head)]),
      this.element(
        "tbody",
        rows.map((cells) => line("td", cells)),
      ),
    ]);
    this.add("h2", title);
    if (note) this.add("p", note, "note");
    this.document.body.append(this.element("div", [table], "scroll"));
  }

  addFigures(charts: readonly [caption: string, svg: string][]): void {
    const figures = charts.map(([caption, svg]) => {
      const figure = this.element("figure", []);
      figure.innerHTML = svg;
      figure.prepend(this.element("figcaption", [caption]));
      return figure;
    });
    this.document.body.append(this.element("div", figures, "figures"));
  }

  toString(): string {
    return `<!doctype html>\n${this.document.documentElement.outerHTML}\n`;
  }

  private element(tag: string, children: readonly (Element | string)[], className?: string): Element {
    const element = this.document.createElement(tag);
    if (className) element.className = className;
    element.append(...children);
    return element;
  }
}
