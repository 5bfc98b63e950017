// The last lines of a result's report: how far the answer can be trusted, and what ran.
import type { Numeric, Result, Stats } from "@pivotkit/core";
import { counted } from "@pivotkit/core/internal";
import type { Block } from "../document/document.ts";
import { formatDecimal } from "../document/numbers.ts";
import { REPORT_WIDTH } from "../document/text.ts";

const FLOAT = "Floating point, not proved.";

export function runSummary(result: Result<Numeric>): Block[] {
  const sentences = [assurance(result), describeRun(result.stats)].filter((sentence) => sentence !== "");
  const line = sentences.join(" ");
  const paragraphs = line.length > REPORT_WIDTH ? sentences : [line];
  return paragraphs.map((text) => ({ kind: "paragraph", text: { text, style: "muted" } }));
}

function assurance(result: Result<Numeric>): string {
  const ofPoint = result.stats.search && pointAssurance(result);
  if (ofPoint) return ofPoint;
  if (result.exact) return "Proved in exact arithmetic.";
  if (result.status === "limit" || result.status === "cycled") return "";
  if (result.status !== "optimal" || !result.residuals) return FLOAT;
  const [primal, dual] = [result.residuals.primal, result.residuals.dual].map((size) =>
    formatDecimal(size, 2),
  );
  return `Floating point, not proved; largest residuals ${primal} primal and ${dual} dual.`;
}

/** Of an integer point there are two things to know: that it is feasible, and that none is better. */
function pointAssurance(result: Result<Numeric>): string | undefined {
  const point = result.status === "limit" ? result.best : result.status === "optimal" ? result : undefined;
  if (!point) return undefined;
  if (result.exact) return "Proved in exact arithmetic: the point is feasible, and none is better.";
  if (typeof point.objective === "number") return result.status === "limit" ? FLOAT : undefined;
  const claim = result.status === "optimal" && !result.gap ? "Its optimality" : "The bound";
  const ground = result.stats.search?.method ? "the tables alone" : "floating point";
  const doubt = "bound" in result ? ` ${claim} rests on ${ground}, and is not proved.` : "";
  return `The point is verified feasible in exact arithmetic.${doubt}`;
}

function describeRun({ engine, start, rules, pivots, solveMs, search }: Stats): string {
  const rule = rules.length > 0 ? `, rule ${rules.join(",")}` : "";
  const total = counted(pivots.elimination + pivots.phase1 + pivots.phase2, "pivot");
  const time = solveMs < 1000 ? `${Math.ceil(solveMs)} ms` : `${(solveMs / 1000).toFixed(1)} s`;
  if (search?.method) {
    const work = search.method === "gomory" ? counted(search.cuts, "cut") : counted(search.nodes, "node");
    return `Method ${search.method}, engine ${engine}, start ${start}${rule}: ${work} and ${total} in ${time}.`;
  }
  if (search) {
    return `Branch-and-cut${rule}: ${counted(search.nodes, "node")}, ${counted(search.cuts, "cut")} and ${total} in ${time}.`;
  }
  return `Engine ${engine}, start ${start}${rule}: ${total} in ${time}.`;
}
