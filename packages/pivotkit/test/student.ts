// A student's simplex method, which shares nothing with the engine: M is a very large number, and every table is
// priced afresh from its costs. And a reader of the printed Markdown, to lay the two side by side.
import { toRational } from "pivotkit";

const number = (value) => toRational(value);
const M = number(10n ** 15n);

/** The first table of `{ sense, costs, rows: [{ entries, relation, side }] }`. Its last column has the sides. */
export function firstTable({ sense, costs, rows }, hasArtificials) {
  const signed = rows.map(({ entries, relation, side }) => {
    const sign = (hasArtificials ? side < 0 : relation === ">=") ? -1 : 1;
    const slack = sign * { "<=": 1, ">=": -1, "=": 0 }[relation];
    return { entries: entries.map((entry) => sign * entry), slack, side: sign * side };
  });
  const owners = (test) => [...signed.keys()].filter((i) => test(signed[i].slack));
  const [slacks, artificials] = [owners((slack) => slack !== 0), owners((slack) => slack !== 1)];
  return {
    sense,
    costs: Object.fromEntries(costs.map((cost, j) => [`x${j + 1}`, cost])),
    names: [
      ...costs.map((_, j) => `x${j + 1}`),
      ...slacks.map((i) => `s${i + 1}`),
      ...artificials.map((i) => `a${i + 1}`),
    ],
    basis: signed.map(({ slack }, i) => `${slack === 1 ? "s" : "a"}${i + 1}`),
    rows: signed.map(({ entries, slack, side }, i) =>
      [
        ...entries,
        ...slacks.map((k) => (k === i ? slack : 0)),
        ...artificials.map((k) => +(k === i)),
        side,
      ].map(number),
    ),
  };
}

/** The rows Cj, Zj and Cj − Zj. A first phase minimises the artificials, or maximises their negated sum. */
export function priced({ sense, costs, names, basis, rows }, phase1Sense) {
  const penalty = (phase1Sense ? number(1) : M).mul((phase1Sense ?? sense) === "max" ? -1 : 1);
  const cost = (name) => (name[0] === "a" ? penalty : number(phase1Sense ? 0 : (costs[name] ?? 0)));
  const cj = names.map(cost);
  const zj = [...names, "side"].map((_, j) =>
    rows.reduce((sum, row, i) => sum.add(row[j].mul(cost(basis[i]))), number(0)),
  );
  return { cj, zj, net: cj.map((value, j) => value.sub(zj[j])) };
}

export function pivoted(table, row, name) {
  const column = table.names.indexOf(name);
  const unit = table.rows[row].map((cell) => cell.div(table.rows[row][column]));
  const rows = table.rows.map((cells, i) =>
    i === row ? unit : cells.map((cell, j) => cell.sub(cells[column].mul(unit[j]))),
  );
  return { ...table, rows, basis: table.basis.with(row, name) };
}

export function withoutArtificials(table) {
  const isKept = (_, j) => table.names[j]?.[0] !== "a";
  return {
    ...table,
    names: table.names.filter(isKept),
    rows: table.rows.map((row) => row.filter(isKept)),
  };
}

/** A printed number, such as `-(7/3)M+4/3`. */
export function valueOf(text) {
  const terms = text.replace(/[()\s]/g, "").match(/[+-]?[^+-]+/g) ?? [];
  const term = (part) =>
    part.endsWith("M") ? number(part.slice(0, -1).replace(/^[+-]?$/, "$&1")).mul(M) : number(part);
  return terms.reduce((sum, part) => sum.add(term(part)), number(0));
}

/** Each table of a Markdown report: its title, its lines of cells, its row operations and its words. */
export function readTables(markdown) {
  return markdown
    .split(/^### /m)
    .slice(1)
    .map((section) => {
      const [title, ...lines] = section.replace(/\*\*|\\/g, "").split("\n");
      const tabular = lines.filter((line) => line.startsWith("|") && !line.startsWith("| --"));
      return {
        title,
        lines: tabular.map((line) =>
          line
            .split("|")
            .slice(1, -1)
            .map((cell) => cell.trim()),
        ),
        operations: lines.filter((line) => line.startsWith("- ")).map((line) => line.slice(2)),
        words: lines.filter((line) => /^\w/.test(line)).join(" "),
      };
    });
}

/** Makes printed row operations, in order, on rows that are keyed by their names. */
export function operate(rows, operations) {
  for (const operation of operations) {
    const [name, formula] = operation.split(" ← ");
    const [, divisor] = formula.split(" ÷ ");
    const [, own, sign, factor = "1", other] = /^(R\d+ )?([+−]?) ?(?:(.+)·)?(R\d+)$/.exec(
      divisor ? name : formula,
    );
    const multiple = valueOf(factor)
      .mul(sign === "−" ? -1 : 1)
      .div(divisor ?? 1);
    rows = { ...rows, [name]: rows[other].map((cell, j) => cell.mul(multiple).add(own ? rows[name][j] : 0)) };
  }
  return rows;
}
