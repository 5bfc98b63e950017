// What all the tables of one solve share, and a layout needs beyond the step that it shows.
import { OptionError, type Step, type StepLayout, type StepTable, type Substitution } from "@pivotkit/core";
import { checkLayout } from "@pivotkit/core/internal";

export interface Setting {
  layout: StepLayout;
  sense: "min" | "max";
  /** What the objective is called, and the sum of the artificials. */
  names: { objective: string; artificials: string };
  substitutions: readonly Substitution[];
  /** The cost of each column of the first table, by name, taken as a minimum. */
  costs: ReadonlyMap<string, string>;
  /** The same while the dual start has set some aside. */
  costsAside?: ReadonlyMap<string, string>;
  /** The corner of the first table: the constant of that minimum, negated. */
  corner: string;
}

/**
 * The setting of a solve from its first step. The layout is by default the one that it was solved for.
 * @throws OptionError if the layout is unknown, or is a textbook's and the step is not the `start`.
 */
export function settingOf(first: Step, layout?: StepLayout): Setting {
  checkLayout(layout);
  const start = first.kind === "start" ? first.reason : undefined;
  layout ??= start?.layout ?? "paper";
  if (!start && layout !== "paper") {
    throw new OptionError(`The ${layout} layout needs the steps from the first one on, which has the costs.`);
  }
  const { columns, tableau, point } = first;
  const apart = (name: string, taken?: string): string =>
    name === taken || Object.hasOwn(point, name) ? apart(`${name}′`, taken) : name;
  const objective = start?.objectiveName ?? apart("z");
  return {
    layout,
    sense: start?.sense ?? "min",
    names: { objective, artificials: apart("w", objective) },
    substitutions: start?.substitutions ?? [],
    costs: new Map(columns.slice(1).map((name, j) => [name, tableau[0][j + 1]])),
    corner: tableau[0][0],
  };
}

/** The objective that a table works on, as its layout states it. */
export interface Aim {
  name: string;
  /** 1 for a minimum, and -1 for a maximum: what turns the costs of a step into those of the layout. */
  sign: 1 | -1;
}

/** In a first phase, the paper and books with a z row minimise the artificials, and the others keep the model's sense. */
export function aimOf({ layout, sense, names }: Setting, { rowZero }: Pick<StepTable, "rowZero">): Aim {
  const sign = sense === "max" ? -1 : 1;
  if (rowZero === "artificials")
    return { name: names.artificials, sign: layout === "paper" || layout === "z-row" ? 1 : sign };
  return { name: names.objective + (rowZero === "set-aside" ? "′" : ""), sign };
}
