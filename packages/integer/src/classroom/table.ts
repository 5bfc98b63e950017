// A table with the names of its rows and columns, and the ways in which a branch or a cut changes it.
import { type Rational, rational, type Substitution, toRational } from "@pivotkit/core";
import type { TableauForm } from "@pivotkit/core/engine";
import { type Branch, dropRow, minusMultiple, type Row, rowOf, type Tableau } from "@pivotkit/core/internal";

export interface Table {
  readonly form: TableauForm;
  readonly tableau: Tableau;
}

export function nameOf({ form }: Table, column: number): string {
  return form.standard.variableNames[column - 1];
}

/** 0 if there is no such column. */
export function columnOf({ form }: Table, name: string | undefined): number {
  return name === undefined ? 0 : form.standard.variableNames.indexOf(name) + 1;
}

/** A variable of the model as `offset + plus − minus`. A column that it lacks is 0. */
export function partsOf(table: Table, variable: string): { offset: Rational; plus: number; minus: number } {
  const itself: Substitution = { variable, offset: "0", plus: variable };
  const { offset, plus, minus } =
    table.form.substitutions.find((each) => each.variable === variable) ?? itself;
  return { offset: toRational(offset), plus: columnOf(table, plus), minus: columnOf(table, minus) };
}

/** The columns that make up some variables of the model. */
export function columnsOf(table: Table, variables: readonly string[]): number[] {
  return variables
    .map((name) => partsOf(table, name))
    .flatMap(({ plus, minus }) => [plus, minus].filter(Boolean));
}

/** A branch as `a·x ≤ b`, in the table's columns. */
export function branchRow(table: Table, { variable, relation, side }: Branch): Row {
  const { offset, plus, minus } = partsOf(table, variable);
  const sign = relation === "<=" ? 1n : -1n;
  const entries: [number, Rational][] = [[0, toRational(toRational(side).sub(offset).mul(sign))]];
  if (plus) entries.push([plus, rational(sign)]);
  if (minus) entries.push([minus, rational(-sign)]);
  return rowOf(table.tableau.rows[0].cells.length, entries);
}

/** Adds `a·x ≤ b` as the last row, in the nonbasic columns alone, with a slack that is basic and comes last. */
export function withRow({ form, tableau }: Table, name: string, inequality: Row): Table {
  const { rows, basis, origins } = tableau;
  const added = basis.reduce(
    (row, column, i) => (column && row.cells[column] ? minusMultiple(row, row.cells[column], rows[i]) : row),
    inequality,
  );
  const widened = [...rows, added].map(({ cells, denominator }, i) => ({
    cells: [...cells, i === rows.length ? denominator : 0n],
    denominator,
  }));
  const constraintNames = [...form.standard.constraintNames, name];
  const variableNames = [...form.standard.variableNames, `${form.slackPrefix}${constraintNames.length}`];
  return {
    form: { ...form, standard: { ...form.standard, variableNames, constraintNames } },
    tableau: {
      ...tableau,
      rows: widened,
      basis: [...basis, variableNames.length],
      origins: [...origins, constraintNames.length],
    },
  };
}

/** Drops a basic slack, with its row. */
export function withoutSlack(table: Table, name: string): Table {
  const { form } = table;
  const column = columnOf(table, name);
  const tableau = dropRow(table.tableau, table.tableau.basis.indexOf(column));
  const variableNames = form.standard.variableNames.toSpliced(column - 1, 1);
  return {
    form: { ...form, standard: { ...form.standard, variableNames } },
    tableau: {
      ...tableau,
      rows: tableau.rows.map(({ cells, denominator }) => ({
        cells: cells.toSpliced(column, 1),
        denominator,
      })),
      basis: tableau.basis.map((basic) => (basic > column ? basic - 1 : basic)),
    },
  };
}

/** The table with every cost 0, so that it is optimal as soon as it is feasible. */
export function withoutCosts({ form, tableau }: Table): Table {
  const zeros = rowOf(tableau.rows[0].cells.length, []);
  return { form, tableau: { ...tableau, rows: tableau.rows.with(0, zeros) } };
}
