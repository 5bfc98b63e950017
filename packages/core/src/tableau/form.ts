import type { Rational } from "../numbers/rational.ts";
import type { IndexedProblem } from "../problem/indexed-problem.ts";
import type { Answer } from "../result/answer.ts";
import type { Ending } from "./moves.ts";
import type { StepReasons, Substitution } from "./step.ts";
import type { Tableau } from "./tableau.ts";
import type { Procedure, Walk } from "./walk.ts";

/** A model in the standard form that the tableau starts from, with the way back to the model. */
export interface TableauForm {
  /** `min c·x + z0, Ax = b, x ≥ 0`. Its variables name the columns, and its constraints the rows. */
  standard: IndexedProblem;
  /** The variables that are not simply a column. */
  substitutions: Substitution[];
  /** The rows that are a constraint times -1. */
  negatedRows: number[];
  /** Followed by a row's number, names its artificial column. */
  artificialPrefix: string;
  /** The same for its slack column, if the form has slacks. */
  slackPrefix?: string;
  /** What the first step says of a form that is written for a textbook's layout. */
  textbook?: Pick<StepReasons["start"], "layout" | "objectiveName">;
  /** Takes the place of the engine's own procedure for the start. */
  procedure?(walk: Walk): Procedure<Ending>;
  /** The model's variables at a point of the standard form. */
  pointInModel(point: ArrayLike<Rational>): ArrayLike<Rational>;
  /** The model's answer from that of the standard form. */
  answerInModel(answer: Answer<Rational>): Answer<Rational>;
}

export function columnName(form: TableauForm, { artificials }: Tableau, column: number): string {
  const { variableNames } = form.standard;
  if (column <= variableNames.length) return variableNames[column - 1] ?? "b";
  return form.artificialPrefix + artificials[column - variableNames.length - 1];
}
