// The branches or cuts that the reader may make next.
import type { Choice } from "@pivotkit/integer/internal";
import { batch } from "@preact/signals";
import { RotateCcw, Undo2 } from "lucide-preact";
import type { VNode } from "preact";
import { Name, Num } from "../parts/maths.tsx";
import { moveTo } from "../state/draft.ts";
import type { Search } from "../worker/classroom.ts";
import { setChoices } from "./choices.ts";

export function ByHand({ search: { subproblems, made, open } }: { search: Search }): VNode {
  const isCut = subproblems[0].method === "gomory";
  const replay = (choices: Choice[], table: number): void =>
    batch(() => {
      setChoices(choices);
      moveTo({ table });
    });
  const lastTableOf = (number: number): number => subproblems[number - 1].tables[1];
  const undoTo = (count: number): void => {
    if (count in made) replay(made.slice(0, count), lastTableOf(made[count].subproblem));
  };
  const nextTable = lastTableOf(subproblems.length) + 1;
  return (
    <div class="row spread splits">
      <div>
        {subproblems.map(({ number, name, point = {} }) => {
          const choices = open.filter(({ subproblem }) => subproblem === number);
          const task = isCut ? "Cut from the row of" : `Branch ${name.toLowerCase()} on`;
          return (
            choices.length > 0 && (
              <div key={number} class="row" role="group" aria-label={task}>
                {task}
                {choices.map((choice) => (
                  <button class="primary" onClick={() => replay([...made, choice], nextTable)}>
                    <span>
                      <Name name={choice.name} />
                      {Object.hasOwn(point, choice.name) && [
                        " = ",
                        <Num value={point[choice.name]} compact />,
                      ]}
                    </span>
                  </button>
                ))}
              </div>
            )
          );
        })}
      </div>
      <div class="row">
        <button aria-disabled={made.length === 0} onClick={() => undoTo(made.length - 1)}>
          <Undo2 /> Undo
        </button>
        <button aria-disabled={made.length === 0} onClick={() => undoTo(0)}>
          <RotateCcw /> Restart
        </button>
      </div>
    </div>
  );
}
