import { clsx } from "clsx";
import type { VNode } from "preact";
import { isSame } from "../jobs/job.ts";
import type { Strategy } from "../keep/work.ts";
import { Name } from "../parts/maths.tsx";
import { changeSettings, moveTo, work } from "../state/draft.ts";
import type { Lap, Move } from "../worker/race.ts";
import { SeriesKey } from "./series.tsx";
import { nameOf } from "./strategies.ts";

/** The moves shown before and from the place where two paths part. */
const AROUND = { before: 2, after: 6 };

/** Each rival's moves, with the first that differs from the chosen strategy's marked. */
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
                  {position > 0 && <Parting at={partings[position]} position={position} />}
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

/** The number of moves that two paths share, unless they are the same. */
function partingOf(a: Move[], b: Move[]): number | undefined {
  const parting = (a.length > b.length ? a : b).findIndex((_, k) => !isSame(a[k], b[k]));
  return parting < 0 ? undefined : parting;
}

function Parting({ at, position }: { at: number | undefined; position: number }): VNode {
  if (at === undefined) return <span class="muted">takes the same path.</span>;
  const watch = (): void => {
    const { strategy, rivals } = work.value;
    changeSettings({ strategy: rivals[position - 1], rivals: rivals.with(position - 1, strategy) });
    moveTo({ view: "steps", table: at });
  };
  return (
    <span class="muted">
      parts at table {at + 1}.{" "}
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
          {"action" in move
            ? move.action
            : [
                <Name name={move.entering} />,
                " in",
                move.leaving !== undefined && [", ", <Name name={move.leaving} />, " out"],
              ]}
        </li>
      ))}
      {to < moves.length && <li class="more">{moves.length - to} more</li>}
    </ol>
  );
}
