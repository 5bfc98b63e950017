// Reads the answer and its proof from the last table.
import { type Rational, rational } from "../numbers/rational.ts";
import type { Answer } from "../result/answer.ts";
import type { Ending } from "./moves.ts";
import { entry, negated, type Row } from "./row.ts";
import { isNonzero, lastRealColumn, pivot, rowsWhere, type Tableau } from "./tableau.ts";
import type { Walk } from "./walk.ts";

/** The answer to the standard form. */
export function answerOf(walk: Walk, ending: Ending): Answer<Rational> {
  const { tableau } = walk;
  switch (ending.kind) {
    case "optimal":
      return optimum(walk);
    case "infeasible":
      return {
        status: "infeasible",
        farkas: ending.row ? rowProof(walk, ending.row) : artificialProof(walk),
      };
    case "unbounded": {
      const ray = byBasicColumn(tableau, (row) => rational(-row.cells[ending.column], row.denominator));
      return {
        status: "unbounded",
        point: basicSolution(tableau),
        ray: ray.with(ending.column - 1, rational(1n)),
      };
    }
    case "cycled":
      return { status: "cycled", cycle: ending.cycle };
  }
}

/** The value of each column that is not artificial, counted from 0. */
export function basicSolution(tableau: Tableau): Rational[] {
  return byBasicColumn(tableau, (row) => entry(row, 0));
}

function byBasicColumn(tableau: Tableau, value: (row: Row) => Rational): Rational[] {
  const values = new Array<Rational>(lastRealColumn(tableau)).fill(rational(0n));
  tableau.basis.forEach((column, row) => {
    if (column > 0 && column <= values.length) values[column - 1] = value(tableau.rows[row]);
  });
  return values;
}

function optimum(walk: Walk): Answer<Rational> {
  const { first, tableau } = walk;
  const [costs] = tableau.rows;
  const values = basicSolution(tableau);
  const columnCodes = values.map((_, j) => (tableau.basis.includes(j + 1) ? 0 : 1));
  // A redundant row has no basic column, so the basis is completed by the row itself.
  const rowCodes = first.origins.slice(1).map((origin) => (tableau.origins.includes(origin) ? 1 : 0));
  return {
    status: "optimal",
    objective: rational(-costs.cells[0], costs.denominator),
    values,
    duals: multipliers(walk, tableau.origins.slice(1), tableau.basis.slice(1), first.rows[0]),
    reducedCosts: values.map((_, j) => entry(costs, j + 1)),
    basis: [...columnCodes, ...rowCodes],
  };
}

/** Farkas multipliers from a row whose `b` has a sign that none of its entries has. */
function rowProof(walk: Walk, row: number): Rational[] {
  const { rows, basis, origins } = walk.tableau;
  const proof = rows[row].cells[0] < 0n ? negated(rows[row]) : rows[row];
  // Only rows that have been pivoted on were ever added to this one.
  const sources = rowsWhere(walk.tableau, (_, i) => basis[i] !== 0 || i === row);
  const columns = sources.map((i) => basis[i] || proof.cells.findLastIndex(isNonzero));
  return multipliers(
    walk,
    sources.map((i) => origins[i]),
    columns,
    proof,
  );
}

/** Farkas multipliers from a sum of artificials that is least but not zero: the duals of that problem. */
function artificialProof(walk: Walk): Rational[] {
  const { first, tableau } = walk;
  const { basis, artificials } = tableau;
  const widened = first.rows.map(({ cells, denominator }, i) => {
    const unit = cells[0] < 0n ? -denominator : denominator;
    return { cells: cells.concat(artificials.map((owner) => (owner === i ? unit : 0n))), denominator };
  });
  const lastReal = lastRealColumn(tableau);
  const costs = { cells: widened[0].cells.map((_, column) => BigInt(column > lastReal)), denominator: 1n };
  const origin = { first: { ...first, rows: widened }, run: walk.run };
  return multipliers(origin, tableau.origins.slice(1), basis.slice(1), costs);
}

/**
 * The multiple of each equation of the first table such that their sum equals `target` in `columns`. Only
 * the `sources` are used, and the matrix of these and `columns` must be square and regular. Solving for them
 * once is cheaper than carrying the inverse of the basis through every pivot.
 */
function multipliers(
  { first, run }: Pick<Walk, "first" | "run">,
  sources: number[],
  columns: number[],
  target: Row,
): Rational[] {
  // The unknowns are the multipliers of the rows' numerators, so the system is in integers.
  const equations = columns
    .map((column) => [target.cells[column], ...sources.map((source) => first.rows[source].cells[column])])
    .map((cells) => ({ row: { cells, denominator: 1n }, length: cells.filter(isNonzero).length }))
    .sort((a, b) => a.length - b.length);
  const rows = [
    { cells: [0n, ...sources.map(() => 0n)], denominator: 1n },
    ...equations.map(({ row }) => row),
  ];
  let system: Tableau = { ...first, rows, basis: rows.map(() => 0) };
  for (let row = 1; row < rows.length; row++) {
    system = pivot(system, row, system.rows[row].cells.findLastIndex(isNonzero), () => run.check());
  }
  const found = first.rows.slice(1).map(() => rational(0n));
  for (let row = 1; row < rows.length; row++) {
    const source = sources[system.basis[row] - 1];
    const { cells, denominator } = system.rows[row];
    found[source - 1] = rational(cells[0] * first.rows[source].denominator, denominator * target.denominator);
  }
  return found;
}
