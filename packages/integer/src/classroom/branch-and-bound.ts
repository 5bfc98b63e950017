// Branch-and-bound as Hillier and Lieberman do it: take an open node, branch on a fractional variable, and solve both
// children at once. So every node has a bound of its own.
import type { Rational, Subproblem } from "@pivotkit/core";
import { bestBound, type Branch, firstFractional } from "@pivotkit/core/internal";
import { exactAt, type IndexedProblem } from "@pivotkit/core/engine";
import { relativeGap } from "../search/job.ts";
import { Chooser, type Node } from "./chooser.ts";
import { KEPT_ROWS, type Lesson, type Solved } from "./lesson.ts";
import { branchRow, type Table, withoutSlack, withRow } from "./table.ts";

export class BranchAndBound {
  readonly #lesson: Lesson;
  readonly #chooser: Chooser;
  /** The nodes with a fractional point that may hold a better one than the best, by number. */
  readonly #open = new Map<number, Node>();
  readonly #isObjectiveWhole: boolean;

  constructor(lesson: Lesson) {
    this.#lesson = lesson;
    this.#chooser = new Chooser(lesson, [firstFractional, bestBound]);
    this.#isObjectiveWhole = isObjectiveWhole(lesson.model);
    lesson.bound = () => this.#bound();
  }

  /** @throws LimitReached */
  search(root: Solved): void {
    const open = this.#open;
    this.#judge({ ...root, depth: 0, path: [] });
    while (open.size > 0 && !this.#isWithinGap()) {
      const byHand = this.#chooser.byHand(() =>
        [...open].flatMap(([subproblem, { record }]) =>
          record.fractional.map((name) => ({ subproblem, name })),
        ),
      );
      const node = open.get(byHand?.subproblem ?? this.#chooser.node(open)) as Node;
      this.#lesson.checkGrowth(node, open.size);
      const { name, ...who } = byHand ? { name: byHand.name } : this.#chooser.variable(node);
      for (const branch of this.#chooser.branches(node, name)) this.#solveChild(node, branch, who);
      // Until now its bound has stood for the child that was not yet solved.
      open.delete(node.record.number);
    }
  }

  #solveChild(parent: Node, branch: Branch, who: Pick<Subproblem, "chosenBy">): void {
    const { variable, relation, side } = branch;
    // The variable is fractional, so it is not at an earlier bound, and that bound's slack is basic.
    const superseded = (earlier: Branch): boolean =>
      parent.depth >= KEPT_ROWS && earlier.variable === variable && earlier.relation === relation;
    const dropped = parent.path.filter(superseded).map(({ slack }) => slack);
    const kept = dropped.reduce<Table>(withoutSlack, parent);
    const table = withRow(
      kept,
      `${variable} ${relation === "<=" ? "≤" : "≥"} ${side}`,
      branchRow(kept, branch),
    );
    const child = this.#lesson.solveChild(parent, table, {
      branch,
      ...who,
      ...(dropped.length > 0 && { dropped }),
    });
    this.#chooser.learn(parent, branch, child?.level.valueOf() ?? Infinity);
    if (!child) return;
    const slack = table.form.standard.variableNames.at(-1) as string;
    const path = [...parent.path.filter((earlier) => !superseded(earlier)), { ...branch, slack }];
    this.#judge({ ...child, depth: parent.depth + 1, path });
  }

  /** Closes a node that has just been solved, or leaves it open. */
  #judge(node: Node): void {
    const { record } = node;
    if (this.#closeIfBeaten(node)) return;
    if (record.fractional.length > 0) return void this.#open.set(record.number, node);
    record.outcome = "integer";
    this.#lesson.best = node;
    record.closes = [...this.#open]
      .filter(([, other]) => other.record.outcome === "open" && this.#closeIfBeaten(other))
      .map(([number]) => number);
    for (const number of record.closes) this.#open.delete(number);
  }

  #closeIfBeaten({ level, record }: Node): boolean {
    const { best } = this.#lesson;
    if (!best || (this.#isObjectiveWhole ? level.add(1).lte(best.level) : level.lt(best.level))) return false;
    record.outcome = "beaten";
    record.beatenBy = {
      number: best.record.number,
      objective: best.record.bound,
      byRounding: level.lt(best.level),
    };
    return true;
  }

  #bound(): Rational | undefined {
    let least = this.#lesson.best?.level;
    for (const { level } of this.#open.values()) if (!least || level.lt(least)) least = level;
    return least;
  }

  #isWithinGap(): boolean {
    const { best, options } = this.#lesson;
    if (!best || !options.gap) return false;
    return relativeGap(best.level.valueOf(), Number(this.#bound())) <= options.gap;
  }
}

/** Whether the objectives of any two integer points differ by a whole number. */
function isObjectiveWhole({ cost, integers }: IndexedProblem): boolean {
  return cost.doubles.every((size, j) => size === 0 || (integers.includes(j) && exactAt(cost, j).d === 1n));
}
