import { counted } from "@pivotkit/core/internal";
import { clsx } from "clsx";
import type { VNode } from "preact";
import type { Strategy } from "../keep/work.ts";
import { Name } from "../parts/maths.tsx";
import { changeSettings, moveTo, work } from "../state/draft.ts";
import type { Lap, Move } from "../worker/race.ts";
import { SeriesKey } from "./series.tsx";
import { nameOf } from "./strategies.ts";

/** The moves shown before and from the place where two paths part. */
const AROUND = { before: 2, after: 6 };

/** Each rival's pivots, with the first that differs from the chosen strategy's marked. */
export function Paths({ laps, strategies }: { laps: Lap[]; strategies: Strategy[] }): VNode | null {
  const paths = laps.map((lap) => ("moves" in lap ? lap.moves : undefined));
  const [chosen] = paths;
  if (!chosen || paths.length < 2) return null;
  const partings = paths.map((moves) => moves && partingOf(chosen, moves));
  const earliest = Math.min(...partings.filter((parting) => parting !== undefined));
  return (
    <>
      <h3>Where the paths part</h3>
      <ul class="paths" aria-label="Paths">
        {paths.map(
          (moves, position) =>
            moves && (
              <li>
                <p>
                  <SeriesKey position={position} /> <strong>{nameOf(strategies[position])}</strong>{" "}
                  {position > 0 && <Parting moves={moves} at={partings[position]} position={position} />}
                </p>
                {(position === 0 || partings[position] !== undefined) && (
                  <Moves
                    moves={moves}
                    parting={partings[position]}
                    focus={partings[position] ?? (earliest === Infinity ? 0 : earliest)}
                  />
                )}
              </li>
            ),
        )}
      </ul>
    </>
  );
}

/**
 * The number of pivots that two paths share, unless they are the same. A pivot is known by its row and column,
 * since starts differ in what else they do: one drives out an artificial where another has an empty row.
 */
function partingOf(a: Move[], b: Move[]): number | undefined {
  const parting = (a.length > b.length ? a : b).findIndex(
    (_, k) => a[k]?.row !== b[k]?.row || a[k]?.entering !== b[k]?.entering,
  );
  return parting < 0 ? undefined : parting;
}

function Parting({
  moves,
  at,
  position,
}: {
  moves: Move[];
  at: number | undefined;
  position: number;
}): VNode {
  if (at === undefined) return <span class="muted">makes the same pivots.</span>;
  if (at === moves.length) return <span class="muted">ends after {counted(at, "pivot")}.</span>;
  const watch = (): void => {
    const { strategy, rivals } = work.value;
    changeSettings({
      strategy: rivals[position - 1],
      rivals: rivals.with(position - 1, strategy),
      layout: "paper",
    });
    moveTo({ view: "steps", table: moves[at].table });
  };
  return (
    <span class="muted">
      parts at pivot {at + 1}.{" "}
      <button class="link" onClick={watch}>
        Switch to it there
      </button>
    </span>
  );
}

function Moves({
  moves,
  parting,
  focus,
}: {
  moves: Move[];
  parting: number | undefined;
  focus: number;
}): VNode {
  const [from, to] = [Math.max(focus - AROUND.before, 0), focus + AROUND.after];
  return (
    <ol class="moves">
      {from > 0 && <li class="more">{Math.min(from, moves.length)} earlier</li>}
      {moves.slice(from, to).map((move, k) => (
        <li class={clsx({ parting: from + k === parting })}>
          <Name name={move.entering} /> in
          {move.leaving === undefined ? null : [", ", <Name name={move.leaving} />, " out"]}
        </li>
      ))}
      {to < moves.length && <li class="more">{moves.length - to} more</li>}
    </ol>
  );
}
