// The two choices of a classroom method, which node and which variable, as the rules or a person make them.
import { type Gains, type Rule, type Subproblem } from "@pivotkit/core";
import { LimitReached, resolveRules, RuleRunner } from "@pivotkit/core/engine";
import { type Branch, CANCELLED } from "@pivotkit/core/internal";
import { toMip } from "../from-problem.ts";
import { during } from "../rules/follow-rules.ts";
import { type Moment, searchView } from "../rules/view.ts";
import { Pseudocosts } from "../search/pseudocosts.ts";
import type { Choice, Lesson, Solved } from "./lesson.ts";
import { branchRow, withRow } from "./table.ts";

/** A solved subproblem, with the branches that lead to it. */
export interface Node extends Solved {
  readonly depth: number;
  /** Those that still have a row, each with its slack. */
  readonly path: readonly (Branch & { slack: string })[];
}

export class Chooser {
  readonly #lesson: Lesson;
  readonly #runner: RuleRunner;
  readonly #moment: Moment = {};
  readonly #pseudocosts: Pseudocosts;

  /** The user's rules override the `defaults`. */
  constructor(lesson: Lesson, defaults: readonly Rule[] = []) {
    const { model, options } = lesson;
    const view = searchView(toMip(model), model.variableNames, this.#moment, options.seed ?? 0);
    this.#lesson = lesson;
    this.#runner = new RuleRunner([...defaults, ...resolveRules(options.rule)], view);
    this.#pseudocosts = new Pseudocosts(model.variableNames.length);
  }

  /** The rule that picks a variable, if any does. */
  get brancher(): string | undefined {
    return this.#runner.owner("branch")?.name;
  }

  /**
   * A person's choice, if it is a person who chooses.
   * @throws LimitReached if they make none that is open.
   */
  byHand(open: () => Choice[]): Choice | undefined {
    const { byHand } = this.#lesson.options;
    if (!byHand) return undefined;
    const choices = open();
    const choice = byHand(choices);
    if (choices.some(({ subproblem, name }) => subproblem === choice?.subproblem && name === choice.name))
      return choice;
    throw new LimitReached("cancelled", CANCELLED);
  }

  /** The open nodes are in the order of their numbers. */
  node(open: ReadonlyMap<number, Node>): number {
    const at = (number: number): { bound: number; estimate: number; depth: number } => {
      const node = open.get(number);
      if (!node) throw new RangeError(`There is no open node ${String(number)}.`);
      const bound = node.level.valueOf();
      return { bound, estimate: bound, depth: node.depth };
    };
    return this.#ask("node", [...open.keys()], { nodes: { at } });
  }

  /** One of the fractional variables, and who chose it if there were several. */
  variable(node: Solved & Partial<Node>): { name: string } & Pick<Subproblem, "chosenBy"> {
    const { variableNames } = this.#lesson.model;
    const { fractional } = node.record;
    const { gains } = this.#pseudocosts;
    const gainsOf = (column: number, gain: (branch: Branch) => number): Gains => {
      const name = variableNames[column - 1];
      if (!fractional.includes(name)) throw new RangeError(`Column ${column} is not a candidate.`);
      const [down, up] = this.branches(node, name).map(gain);
      return { down, up };
    };
    const point: Moment["point"] = {
      value: (column) => node.values[column - 1].valueOf(),
      bounds: (column, { lower, upper }) => {
        const sides = (wanted: string): number[] =>
          (node.path ?? [])
            .filter(({ variable, relation }) => variable === variableNames[column - 1] && relation === wanted)
            .map(({ side }) => Number(side));
        return {
          lower: Math.max(lower[column - 1], ...sides(">=")),
          upper: Math.min(upper[column - 1], ...sides("<=")),
        };
      },
      expectedGains: (column) =>
        gainsOf(column, (branch) => gains.at(this.#direction(branch)) * this.#distance(node, branch)),
      observations: (column) => this.#pseudocosts.observations(column - 1),
      tryBranch: (column) =>
        gainsOf(column, (branch) =>
          this.learn(node, branch, this.#lesson.tryChild(withRow(node, "", branchRow(node, branch)))),
        ),
    };
    const columns = fractional.map((name) => variableNames.indexOf(name) + 1).sort((a, b) => a - b);
    const name = variableNames[this.#ask("branch", columns, { point }) - 1];
    return columns.length > 1 ? { name, chosenBy: this.brancher } : { name };
  }

  /** The two branches on a fractional variable: down, then up. */
  branches({ values }: Solved, variable: string): Branch[] {
    const value = values[this.#lesson.model.variableNames.indexOf(variable)];
    const both = { variable, value: String(value) };
    return [
      { ...both, relation: "<=", side: value.floor().toFraction() },
      { ...both, relation: ">=", side: value.ceil().toFraction() },
    ];
  }

  /** Adds the level that a branch reached to the pseudocosts, and returns its gain. */
  learn(parent: Solved, branch: Branch, level: number): number {
    const gain = level - parent.level.valueOf();
    this.#pseudocosts.deadEnds.add(this.#direction(branch), Number(gain === Infinity));
    if (gain < Infinity)
      this.#pseudocosts.gains.add(this.#direction(branch), gain / this.#distance(parent, branch));
    return gain;
  }

  #direction({ variable, relation }: Branch): number {
    return 2 * this.#lesson.model.variableNames.indexOf(variable) + Number(relation === "<=");
  }

  #distance({ values }: Solved, { variable, side }: Branch): number {
    return values[this.#lesson.model.variableNames.indexOf(variable)].sub(side).abs().valueOf();
  }

  #ask(hook: "branch" | "node", candidates: number[], present: Moment): number {
    this.#lesson.credit((this.#runner.owner(hook) as Rule).name);
    const incumbent = { objective: this.#lesson.best?.level.valueOf() ?? Infinity };
    const search = { mip: { offset: 0 }, job: { incumbent } };
    return during(this.#moment, { search, ...present }, () => this.#runner.choose(hook, candidates));
  }
}
