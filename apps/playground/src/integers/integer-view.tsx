// Steps, By hand and Geometry for an integer model: the usual tables, under the tree or the cuts that they belong to.
import "../styles/integers.css";
import type { VNode } from "preact";
import { Num, Sentences } from "../parts/maths.tsx";
import { STATUS_NAMES } from "../parts/wording.ts";
import { changeSettings, moveTo, view } from "../state/draft.ts";
import { NotDrawable } from "../steps/geometry-view.tsx";
import { Menu } from "../steps/method.tsx";
import { StepsView } from "../steps/steps-view.tsx";
import { isDrawable, showsAll, tableIndex } from "../steps/trace.ts";
import type { Search, ShownSubproblem } from "../worker/classroom.ts";
import type { Trace } from "../worker/trace.ts";
import { ByHand } from "./by-hand.tsx";
import { method } from "./choices.ts";
import { SearchPicture } from "./search-picture.tsx";
import { Tree } from "./tree.tsx";

const METHOD_NAMES = { "branch-and-bound": "Branch-and-bound", gomory: "Gomory cuts" };

export function IntegerView(): VNode {
  if (view.value === "geometry" && !isDrawable.value) return <NotDrawable />;
  const choose = (method: keyof typeof METHOD_NAMES): void => {
    changeSettings({ method });
    moveTo({ table: 0 });
  };
  const picture = ({ drawing, search }: Trace, position: number, index: number): VNode | undefined =>
    drawing &&
    search && (
      <SearchPicture {...{ drawing, search, position, index }} current={subproblemAt(search, index)} />
    );
  return (
    <StepsView
      settings={<Menu label="Integers" names={METHOD_NAMES} value={method.value} onChange={choose} />}
      lead={(solve) => solve.search && <Overview status={solve.status} search={solve.search} />}
      picture={view.value !== "steps" && isDrawable.value ? picture : undefined}
    />
  );
}

function subproblemAt({ subproblems }: Search, index: number): ShownSubproblem {
  return subproblems.findLast(({ tables }) => tables[0] <= index) ?? subproblems[0];
}

function Overview({ status, search }: Pick<Trace, "status"> & { search: Search }): VNode {
  const current = subproblemAt(search, tableIndex.value);
  return (
    <div class="search">
      {search.open.length === 0 && (
        <p class="conclusion" role="status">
          <span class={`badge ${status}`}>{STATUS_NAMES[status]}</span>{" "}
          <Conclusion status={status} search={search} />
        </p>
      )}
      {view.value === "hand" && <ByHand search={search} />}
      {showsAll.value ? (
        <ul class="outline">
          {search.outline.map(({ number, depth }) => (
            <li style={{ "--depth": current.method === "gomory" ? 0 : depth }}>
              <Sentences spans={search.subproblems[number - 1].summary} />
            </li>
          ))}
        </ul>
      ) : (
        <>
          <Tree search={search} current={current} />
          <p class="summary">
            <Sentences spans={current.summary} />
          </p>
        </>
      )}
    </div>
  );
}

function Conclusion({
  status,
  search,
}: Pick<Trace, "status"> & { search: Search }): VNode | string | undefined {
  const best = search.subproblems.findLast(({ outcome }) => outcome === "integer");
  if (status === "infeasible") return "There is no integer point.";
  if (status === "unbounded") return "The relaxation is unbounded, and there is an integer point.";
  if (status !== "optimal" || best?.bound === undefined) return search.message;
  return (
    <>
      The best integer point has the objective <Num value={best.bound} />.
    </>
  );
}
