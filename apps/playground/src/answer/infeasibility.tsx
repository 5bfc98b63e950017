import type { Conflict, InfeasibleResult, ProofLine } from "@pivotkit/core";
import { counted } from "@pivotkit/core/internal";
import type { VNode } from "preact";
import { revealed } from "../state/reveal.ts";
import { Name, Num, Term } from "../parts/maths.tsx";
import { isNegative } from "../parts/number-text.ts";
import { WindowedTable } from "../parts/windowed-table.tsx";
import type { Shown } from "../worker/shown.ts";
import { AnalysisStatus } from "./analysis-status.tsx";
import { named, ValueTable, valueOf } from "./value-table.tsx";

const MAX_TERMS = 8;

/** A line of a conflict. It has a multiplier if it is part of a sum. */
type Line = Omit<Shown<ProofLine>, "multiplier"> & { multiplier?: string };

interface InfeasibilityProps {
  certificate: Shown<InfeasibleResult>["certificate"];
  conflict: Shown<Conflict> | undefined;
  constraints: string[];
}

export function Infeasibility({ certificate, conflict, constraints }: InfeasibilityProps): VNode {
  if (conflict?.integrality) return <IntegerConflict {...conflict} lines={conflict.integrality.lines} />;
  if (conflict) return <Proof {...conflict} />;
  const { farkas, crossed } = certificate;
  if (farkas && Object.keys(farkas).length === 0) {
    return (
      <>
        <p>The constraints can be met, but not with whole values for the integer variables.</p>
        <AnalysisStatus offer="Find a minimal conflict" />
      </>
    );
  }
  return (
    <>
      {farkas ? (
        <>
          <p>
            These multiples of the constraints add up to an inequality that no point within the bounds can
            meet.
          </p>
          <ValueTable
            subject="Constraint"
            rows={named(constraints.filter((name) => valueOf(farkas, name) !== "0"))}
            columns={[["Multiplier", ({ name }) => <Num value={farkas[name]} />]]}
          />
        </>
      ) : (
        <p>
          The lower limit of <Name name={crossed} /> is above its upper.
        </p>
      )}
      <AnalysisStatus offer="Find a minimal conflict" />
    </>
  );
}

function IntegerConflict({ constraints, minimal, lines }: Shown<Conflict> & { lines: Line[] }): VNode {
  return (
    <>
      <p>
        These lines, marked in the editor, cannot hold in whole numbers within the variables’ bounds.{" "}
        {constraints.length > 1 && minimal && "Without any one of the constraints, the others can."}
      </p>
      <WindowedTable
        label="Conflict"
        class="values proof"
        rowCount={lines.length}
        head={() => ["From", "Line"].map((heading) => <th scope="col">{heading}</th>)}
        row={(index) => <LineRow {...lines[index]} />}
      />
      <AnalysisStatus offer="Find a minimal conflict" />
    </>
  );
}

function Proof({ constraints, bounds, minimal, proof }: Shown<Conflict>): VNode {
  const members = [
    constraints.length > 0 && counted(constraints.length, "constraint"),
    bounds.length > 0 && counted(bounds.length, "bound"),
  ];
  return (
    <>
      <p>
        The conflict, marked in the editor, is {members.filter(Boolean).join(" and ")}.{" "}
        {constraints.length > 1 && minimal && "Without any one of these constraints, the others can hold. "}
        Multiply each line by its number and add them up: every variable cancels.
      </p>
      <WindowedTable
        label="Conflict"
        class="values proof"
        rowCount={proof.length}
        head={() => ["From", "Times", "Line"].map((heading) => <th scope="col">{heading}</th>)}
        row={(index) => <LineRow {...proof[index]} />}
        foot={() => [<th scope="row">Sum</th>, <td />, <td>0 ≥ 1, which is false</td>]}
      />
      {proof.some(({ side, multiplier }) => side === "upper" && isNegative(multiplier)) && (
        <p class="remarks">A negative number turns ≤ into ≥.</p>
      )}
    </>
  );
}

function LineRow({ kind, name, terms, side, limit, multiplier, source }: Line): VNode {
  const shown = terms.filter(([, coefficient]) => coefficient !== "0");
  return (
    <>
      <th scope="row">
        {kind === "bound" ? <span class="muted">bound</span> : <Name name={name} />}{" "}
        {source && (
          <button class="link" onClick={() => (revealed.value = { range: source })}>
            line {source.line}
          </button>
        )}
      </th>
      {multiplier !== undefined && (
        <td>
          <Num value={multiplier} />
        </td>
      )}
      <td>
        {shown.length === 0 && "0"}
        {shown.slice(0, MAX_TERMS).map(([variable, coefficient], k) => (
          <Term coefficient={coefficient} name={variable} first={k === 0} />
        ))}
        {shown.length > MAX_TERMS && " + …"} {{ lower: "≥", upper: "≤", equal: "=" }[side]}{" "}
        <Num value={limit} />
      </td>
    </>
  );
}
