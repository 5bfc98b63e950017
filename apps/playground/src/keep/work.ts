// What a link or a draft holds. This is version 1 of a stored form: a new field needs a default, and no
// field may change its meaning.
import type { Cell, StepLayout } from "@pivotkit/core";
import { LAYOUTS } from "@pivotkit/core/internal";
import type { Format } from "@pivotkit/modeling";
import * as v from "valibot";
import { type Attachment, AttachmentSchema } from "./attachment.ts";

const Strategy = v.object({
  start: v.optional(v.picklist(["principal-row", "two-phase", "big-m", "dual"])),
  principalRow: v.optional(v.string()),
  entering: v.optional(v.string()),
  leaving: v.optional(v.string()),
  modifiers: v.optional(v.array(v.string())),
  ownRule: v.optional(v.boolean()),
});

/** A start and a rule for each hook, by name. What is left out keeps the engine's default. */
export interface Strategy {
  start?: "principal-row" | "two-phase" | "big-m" | "dual";
  principalRow?: string;
  entering?: string;
  leaving?: string;
  /** Built-in rules that own no hook, such as `no-scan`. */
  modifiers?: string[];
  /** Whether the reader's own rule overrides the hooks that it has. */
  ownRule?: boolean;
}

const Index = v.pipe(v.number(), v.safeInteger(), v.minValue(0));

const HandWork = v.object({
  subject: v.string(),
  choices: v.array(v.object({ row: Index, column: Index })),
  entries: v.optional(v.record(v.string(), v.string())),
});

/** The pivots that the reader has made by hand. */
export interface HandWork {
  /** A digest of the model and the method that they were made for. */
  subject: string;
  choices: Cell[];
  /** In an exercise, while the table after the last choice is being filled in: what is typed in each cell. */
  entries?: Record<string, string>;
}

/** A model and the settings that it is solved with. */
export interface Work {
  title: string;
  model: string;
  /** Left out, it is detected from the text. */
  format?: Format;
  /** Its data files. Left out, it has none. */
  data?: Attachment[];
  strategy: Strategy;
  /** The strategies that it is compared with. */
  rivals: Strategy[];
  /** The text of the rule editor; empty until it is first changed. */
  ruleCode: string;
  relax: boolean;
  seed: number;
  /** How its tables are written. Left out, as in the paper. */
  layout?: StepLayout;
  hand?: HandWork;
  /** Whether the answer is hidden, and the reader is asked for each pivot and table. */
  exercise?: boolean;
  /** How the steps of an integer model are shown. Left out, by branch-and-bound. */
  method?: "branch-and-bound" | "gomory";
  /** The branches or cuts that the reader has chosen, and a digest of the model and the method that they are for. */
  splits?: { subject: string; choices: { subproblem: number; name: string }[] };
}

/** With the chosen strategy, as many as the chart can tell apart. */
export const MAX_RIVALS = 5;

export const WorkSchema: v.GenericSchema<unknown, Work> = v.object({
  title: v.optional(v.string(), ""),
  model: v.string(),
  format: v.optional(v.picklist(["algebraic", "mps", "cplex", "lpsolve", "json", "mathprog"])),
  data: v.optional(v.array(AttachmentSchema)),
  strategy: v.optional(Strategy, {}),
  rivals: v.optional(v.pipe(v.array(Strategy), v.maxLength(MAX_RIVALS)), []),
  ruleCode: v.optional(v.string(), ""),
  relax: v.optional(v.boolean(), false),
  seed: v.optional(v.pipe(v.number(), v.safeInteger()), 0),
  layout: v.optional(v.picklist(LAYOUTS)),
  hand: v.optional(HandWork),
  exercise: v.optional(v.boolean()),
  method: v.optional(v.picklist(["branch-and-bound", "gomory"])),
  splits: v.optional(
    v.object({ subject: v.string(), choices: v.array(v.object({ subproblem: Index, name: v.string() })) }),
  ),
});

/** The views of a model, in the order of their tabs. */
export const VIEWS = ["answer", "expanded", "steps", "hand", "geometry", "rules", "forms"] as const;

export type View = (typeof VIEWS)[number];

/** Where the reader is: a view, and a table of the solve, counted from 0. */
export interface Place {
  view: View;
  table: number;
  /** Whether Steps shows all the tables at once. */
  all?: boolean;
}

export const FIRST_PLACE: Place = { view: "answer", table: 0 };

export const PlaceSchema: v.GenericSchema<unknown, Place> = v.fallback(
  v.object({ view: v.picklist(VIEWS), table: v.optional(Index, 0), all: v.optional(v.boolean()) }),
  FIRST_PLACE,
);

/** The choices that a rule can make. */
export const HOOKS = ["principalRow", "entering", "leaving"] as const;

export type Hook = (typeof HOOKS)[number];
