// How the first table of a textbook's layout comes from the model.
import type { Step } from "@pivotkit/core";
import { type Inline, nameSpan } from "../../document/document.ts";
import { signedCell } from "../m-number.ts";
import {
  byCount,
  cellSpan,
  columnList,
  listOf,
  phrase,
  rowList,
  sentences,
  substitutionList,
} from "../phrases.ts";
import { aimOf, type Setting } from "../setting.ts";
import { CJ_MINUS_ZJ } from "./words.ts";

type StartStep = Step & { kind: "start" };
type ArtificialStep = Step & { kind: "add-artificials" };

export function openingSentences(setting: Setting, start: StartStep, added?: ArtificialStep): Inline {
  const { substitutions } = start.reason;
  return sentences([
    substitutions.length > 0 &&
      phrase`So that every variable starts from 0, put ${substitutionList(substitutions)}.`,
    setting.layout !== "dictionary" && negation(start, added),
    ...slacks(setting, start, added ?? start),
    added && artificials(setting, added),
    objective(setting, added ?? start),
  ]);
}

/** A row that the engine negated twice stands as it was written. */
function negation({ reason }: StartStep, added: ArtificialStep | undefined): Inline | undefined {
  const all = [...reason.negated, ...(added?.reason.negated ?? [])];
  const rows = all.filter((row) => all.indexOf(row) === all.lastIndexOf(row)).sort((a, b) => a - b);
  if (rows.length === 0) return undefined;
  const hasArtificials = reason.start === "two-phase" || reason.start === "big-m";
  const why = hasArtificials ? "no right-hand side is negative" : "every slack can start in the basis";
  return phrase`Multiply ${rowList(rows)} by ${cellSpan("-1")}, so that ${why}.`;
}

function slacks({ layout }: Setting, start: StartStep, { tableau }: Step): Inline[] {
  const { columns, point, reason } = start;
  const own = new Set([
    ...Object.keys(point),
    ...reason.substitutions.flatMap(({ plus, minus }) => [plus, minus]),
  ]);
  const added = [...columns.keys()].filter((column) => column > 0 && !own.has(columns[column]));
  const isSurplus = (column: number): boolean => tableau.some((cells) => cells[column] === "-1");
  const [surpluses, others] = [added.filter(isSurplus), added.filter((column) => !isSurplus(column))];
  const verb = layout === "dictionary" ? "Introduce" : "Add";
  return [
    ...(others.length > 0
      ? [phrase`${verb} the ${byCount(others, "slack", "slacks")} ${columnList(start, others)}.`]
      : []),
    ...(surpluses.length > 0
      ? [phrase`Subtract the ${byCount(surpluses, "surplus", "surpluses")} ${columnList(start, surpluses)}.`]
      : []),
  ];
}

function artificials(setting: Setting, step: ArtificialStep): Inline | undefined {
  const { artificials: added } = step.reason;
  if (added.length === 0) return undefined;
  const names = listOf(added.map(({ name }) => nameSpan(name)));
  const { name, sign } = aimOf(setting, step);
  const given =
    added[0].row === 0
      ? phrase`The origin is not feasible, so the auxiliary variable ${names} is added to every row.`
      : phrase`Add the ${byCount(added, "artificial", "artificials")} ${names} to ${rowList(added.map(({ row }) => row))}, to start the basis.`;
  if (step.rowZero === "big-m") {
    return phrase`${given} In the objective an artificial has the coefficient ${cellSpan(signedCell(sign, "M"))}, where ${cellSpan("M")} is larger than any other number.`;
  }
  const sum =
    added.length > 1
      ? `the sum of the artificials${sign < 0 ? ", negated" : ""}`
      : [sign < 0 ? "−" : "", names];
  return phrase`${given} Phase 1 ${sign < 0 ? "maximises" : "minimises"} ${nameSpan(name)}${added.length > 1 ? "," : " ="} ${sum}.`;
}

function objective(setting: Setting, first: Step): Inline {
  const { name, sign } = aimOf(setting, first);
  const z = nameSpan(name);
  const aim = first.rowZero === "artificials" ? "" : phrase`We ${sign < 0 ? "maximise" : "minimise"} ${z}. `;
  if (setting.layout === "dictionary")
    return phrase`${aim}Each basic variable, and ${z}, is written in terms of the others.`;
  if (setting.layout === "z-row") {
    const other = sign > 0 ? phrase` A book that maximises −${z} instead has this row negated.` : "";
    return phrase`${aim}Row 0 is the equation of ${z}, with every variable moved to the left.${other}`;
  }
  const hasConstant = setting.corner !== "0" && first.rowZero !== "artificials";
  const constant = hasConstant
    ? phrase`, with its constant of ${cellSpan(signedCell(-sign, setting.corner))}`
    : "";
  return phrase`${aim}${nameSpan("Zj")} is the sum of ${nameSpan("CB")} times the column, and under RHS it is ${z}${constant}. ${CJ_MINUS_ZJ} is what a unit of the variable adds to ${z}.`;
}
