import type { AnalysisOptions } from "@pivotkit/analysis";
import { type Engine, type EngineOptions, OptionError } from "@pivotkit/core";
import { checkLayout } from "@pivotkit/core/internal";
import type { Method } from "@pivotkit/integer";
import { checkSearchOptions } from "@pivotkit/integer/internal";
import type { Format, LayoutOption, ModelData } from "@pivotkit/modeling";
import type { WarmStart } from "@pivotkit/sparse";

/** The options of `solve`. All may be left out. */
export interface SolveOptions extends EngineOptions, AnalysisOptions, LayoutOption {
  /**
   * Default `auto`: the engine that the other options need, else the tableau for up to 30 constraints and
   * 60 variables, else the sparse engine. `stats.engine` tells which ran.
   */
  engine?: Engine | "auto" | undefined;
  /**
   * `false` skips the proof, and gives `number`s in place of fractions, on the sparse engine. If this is left out,
   * the proof that an integer point is the best gets a budget of work; `true` proves it whatever it costs.
   */
  exact?: boolean | undefined;
  /**
   * Takes the proof as a VIPR certificate, piece by piece, and implies `exact: true`. The text is whole and verified
   * only if the result is `exact`, and optimal or infeasible.
   */
  onProof?: ((chunk: string) => void) | undefined;
  /** Integer models: stop when the best point is within this share of the best possible. Default 0. */
  gap?: number | undefined;
  /** Integer models: default `branch-and-cut`. `branch-and-bound` and `gomory` run on the tableau, and have `steps`. */
  method?: Method | undefined;
  /** Give the result `steps`: every table, with the reason for each pivot. Tableau engine. */
  steps?: boolean | undefined;
  /** Simplify the model first. Sparse engine, where it is the default unless a rule or warm start is given. */
  presolve?: boolean | undefined;
  /** An earlier result, or its `basis`, to start from after the model has changed. An integer model starts from its values. */
  warmStart?: WarmStart | undefined;
  /** The format of a model given as text or bytes. Default: detected from the content. */
  format?: Format | undefined;
  /** Values for the sets and parameters of a model given as text, or the sources that `readData` gives. */
  data?: ModelData | undefined;
}

/** Every option, and whether it is a switch. The engines check the values of the others. */
const IS_SWITCH: Readonly<Record<string, boolean | undefined>> = {
  engine: false,
  start: false,
  rule: false,
  exact: true,
  gap: false,
  method: false,
  relax: true,
  steps: true,
  layout: false,
  activities: true,
  sensitivity: true,
  conflict: true,
  presolve: true,
  warmStart: false,
  timeLimit: false,
  maxPivots: false,
  seed: false,
  onProgress: false,
  onProof: false,
  format: false,
  data: false,
} satisfies Record<keyof SolveOptions, boolean>;

/** A misspelt option, or `exact: "false"`, would otherwise pass without a word. `others` are the caller's own. */
export function checkOptions(options: SolveOptions, others: readonly string[] = []): void {
  if (typeof options !== "object" || options === null)
    throw new OptionError("The options must be an object.");
  for (const key in options) {
    const isSwitch = IS_SWITCH[key];
    if (typeof isSwitch !== "boolean" && !others.includes(key)) {
      const known = [...Object.keys(IS_SWITCH), ...others].join(", ");
      throw new OptionError(`There is no option ${JSON.stringify(key)}. The options are ${known}.`);
    }
    const value = options[key as keyof SolveOptions];
    if (isSwitch && value !== undefined && typeof value !== "boolean") {
      throw new OptionError(`${key} must be true or false.`);
    }
  }
  checkLayout(options.layout);
  checkSearchOptions(options);
}
