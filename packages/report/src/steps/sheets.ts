// Divides a solve into sheets: the tables that a layout shows, each with the step that is taken from it.
import type { Step, Subproblem } from "@pivotkit/core";
import { subproblemName } from "../subproblems/explain-subproblem.ts";
import { difference, writeCell } from "./m-number.ts";
import type { Setting } from "./setting.ts";

export interface Sheet {
  setting: Setting;
  /** The step that made the table. */
  step: Step;
  /** Where that step stands among the steps. */
  position: number;
  /** The step that is taken from the table, or the conclusion that is drawn. */
  next?: Step | undefined;
  /** The steps before the first sheet, its own included. Later sheets have none. */
  opening?: Step[] | undefined;
  /** The pivots that led here. */
  pivots: number;
  /** Whether a first phase has ended. */
  isPhase2?: boolean | undefined;
  /** Row 0 is the objective as it is stated, before the basic columns are cleared from it. */
  isUnpriced?: boolean | undefined;
  /** Integer models: the linear program that the table belongs to. Each has its own `opening` and `pivots`. */
  subproblem?: Subproblem | undefined;
}

/** These only draw a conclusion from the table before them. */
const ENDINGS: readonly Step["kind"][] = ["optimal", "infeasible", "unbounded", "cycled"];

/** The sheets of a run of steps, made as they are read. No table is worked out for most of them. */
export function* sheetsOf(steps: Iterable<Step>, settingFor: (first: Step) => Setting): Generator<Sheet> {
  let sheet: Sheet | undefined;
  for (const step of steps) {
    if (!sheet || step.kind === "start") {
      const { subproblem } = step;
      const setting: Setting = sheet && subproblem?.parent ? inherited(sheet) : settingFor(step);
      const position: number = sheet ? sheet.position + 1 : 0;
      sheet = { setting, step, position, opening: [step], pivots: 0, subproblem };
      continue;
    }
    // A book's first table has its artificials already.
    const isSkipped = step.kind === "add-artificials" && sheet.setting.layout !== "paper";
    if (!isSkipped && isShown(sheet)) yield { ...sheet, next: step };
    sheet = {
      setting: step.kind === "set-costs-aside" ? withCostsAside(sheet, step) : sheet.setting,
      step,
      subproblem: sheet.subproblem,
      position: sheet.position + 1,
      opening: isSkipped ? [...(sheet.opening ?? []), step] : undefined,
      pivots: sheet.pivots + Number(step.kind === "pivot"),
      isPhase2: sheet.isPhase2 || (step.kind === "restore-objective" && sheet.step.rowZero === "artificials"),
    };
    if (needsPricing(sheet)) {
      yield { ...sheet, isUnpriced: true };
      sheet.opening = undefined;
    }
  }
  if (sheet && isShown(sheet)) yield sheet;
}

/** After an unbounded relaxation, the search for any integer point has no costs. */
function inherited({ setting, step }: Sheet): Setting {
  return step.kind === "unbounded" ? { ...setting, costs: new Map(), corner: "0" } : setting;
}

export function hasTable({ kind }: Step): boolean {
  return !ENDINGS.includes(kind);
}

function isShown({ step, position }: Sheet): boolean {
  return position === 0 || hasTable(step);
}

/** Books with a z row first write a new objective as it is stated, and then clear its basic columns. */
function needsPricing({ setting, step, isPhase2 }: Sheet): boolean {
  if (setting.layout !== "z-row") return false;
  if (step.kind === "add-artificials") return step.reason.artificials.length > 0;
  if (step.kind !== "restore-objective" || !isPhase2) return false;
  const { basis, columns } = step;
  return basis.slice(1).some((column) => setting.costs.get(columns[column]) !== "0");
}

function withCostsAside({ setting, step }: Sheet, { reason }: Step & { kind: "set-costs-aside" }): Setting {
  const { columns, tableau } = step;
  const costsAside = new Map(setting.costs);
  for (const column of reason.columns) {
    const name = columns[column];
    costsAside.set(name, writeCell(difference(setting.costs.get(name) ?? "0", tableau[0][column])));
  }
  return { ...setting, costsAside };
}

/** What a textbook would call a sheet's table. */
export function titleOf({
  setting,
  step,
  position,
  pivots,
  isPhase2,
  isUnpriced,
  subproblem,
}: Sheet): string {
  if (subproblem?.parent) return subproblemName(subproblem) + (pivots > 0 ? ` after pivot ${pivots}` : "");
  if (setting.layout === "paper") return `Table ${position + 1}`;
  const noun = setting.layout === "dictionary" ? "dictionary" : "tableau";
  const titles: Partial<Record<Step["kind"], string>> = {
    pivot: `${noun} after pivot ${pivots}`,
    "drop-row": `${noun} without the redundant row`,
    "principal-row": `${noun} with a principal row`,
    "set-costs-aside": `${noun} with costs set aside`,
    "restore-objective": isPhase2 ? undefined : `${noun} with its objective restored`,
  };
  const title = isUnpriced ? `${noun} before row 0 is cleared` : (titles[step.kind] ?? `initial ${noun}`);
  if (step.rowZero === "artificials") return `Phase 1: ${title}`;
  return isPhase2 ? `Phase 2: ${title}` : title[0].toUpperCase() + title.slice(1);
}
