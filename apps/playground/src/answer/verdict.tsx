import { type LimitResult, type Rational, toRational } from "@pivotkit/core";
import { formatDecimal } from "@pivotkit/report";
import { formatGap } from "@pivotkit/report/internal";
import { BadgeCheck } from "lucide-preact";
import type { VNode } from "preact";
import { Name, Num } from "../parts/maths.tsx";
import { numberParts, ROOMY } from "../parts/number-text.ts";
import { STATUS_NAMES } from "../parts/wording.ts";
import { preferences } from "../state/preferences.ts";
import type { Answer } from "../worker/answer.ts";
import type { Shown } from "../worker/shown.ts";

export function Verdict(answer: Answer): VNode {
  const { result, objective } = answer;
  const isFeasible = result.status === "optimal" && !objective;
  return (
    <div role="status">
      <p class="verdict-line">
        <span class={`badge ${result.status}`}>{isFeasible ? "Feasible" : STATUS_NAMES[result.status]}</span>
        {result.exact && (
          <span class="proved">
            <BadgeCheck /> Proof checked in exact arithmetic
          </span>
        )}
        {!result.exact && result.stats.search && <span class="proved">{doubtAbout(result)}</span>}
      </p>
      <h2 class="headline">
        {result.relaxed && <span class="muted">Relaxation: </span>}
        <Headline {...answer} />
      </h2>
      {result.status === "optimal" && result.objective.startsWith("≈") && (
        <p class="muted exactly">Exactly {answer.optimum}</p>
      )}
      {result.status === "limit" && <Bound {...result} />}
    </div>
  );
}

function doubtAbout(result: Answer["result"]): string {
  if (result.status === "optimal") return "The point is verified exactly; that it is the best is not proved";
  if (result.status === "limit")
    return result.best ? "The point is verified exactly; a better one may exist" : "";
  return "Found in floating point, and not proved";
}

/** The bound comes from floating point, so it is a decimal. */
function Bound({ bound, gap }: Shown<LimitResult<Rational>>): VNode | null {
  if (bound === undefined) return null;
  const decimal = formatDecimal(toRational(bound.replace("≈", "")).valueOf(), ROOMY.precision);
  return (
    <p class="muted exactly">
      No point is better than <Num value={decimal} />
      {gap !== undefined && `, a gap of ${formatGap(gap)}`}.
    </p>
  );
}

function Headline({ result, objective }: Answer): VNode {
  switch (result.status) {
    case "optimal":
      if (!objective) return <>The constraints can all be met.</>;
      return <Objective label={objective.sense} name={objective.name} value={result.objective} />;
    case "infeasible":
      return <>No point meets all the constraints.</>;
    case "unbounded":
      return <>The objective {objective?.sense === "max" ? "rises" : "falls"} without end.</>;
    case "cycled":
      return <>This rule goes round in a circle.</>;
    case "limit":
      if (!result.best || !objective) return <>{result.message}</>;
      return <Objective label="best so far:" name={objective.name} value={result.best.objective} />;
  }
}

function Objective({ label, name, value }: { label: string; name: string; value: string }): VNode {
  return (
    <>
      <span class="muted">
        {label} <Name name={name} />
        {isRounded(value) ? "" : " ="}
      </span>{" "}
      <span class="optimum">
        <Num value={value} />
      </span>
      <DecimalBeside value={value} />
    </>
  );
}

/** A rounded number brings its own relation sign. */
function isRounded(value: string): boolean {
  return numberParts(value, { ...ROOMY, decimals: preferences.value.decimals })[0][0] === "≈";
}

function DecimalBeside({ value }: { value: string }): VNode | null {
  const shown = numberParts(value, { ...ROOMY, decimals: preferences.value.decimals });
  if (!shown.some(Array.isArray)) return null;
  const decimal = numberParts(value, { ...ROOMY, decimals: true }).join("");
  return (
    <span class="muted decimal">
      {" "}
      {decimal.startsWith("≈") ? decimal.replace("≈", "≈ ") : `= ${decimal}`}
    </span>
  );
}
