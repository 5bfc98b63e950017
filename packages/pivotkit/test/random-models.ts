// Small random models with every kind of bound and side. Each is built around a known feasible point, and
// then made awkward in one way, so that its status is known without a solver.
import fc from "fast-check";

const small = fc.integer({ min: -4, max: 4 });
const sparseEntry = fc.oneof(fc.constant(0), small, small);
const dot = (a, b) => a.reduce((sum, entry, j) => sum + entry * b[j], 0);

/** How far each side lies from the known point; `null` for no side. Zeros make the point degenerate. */
const gap = fc.constantFrom(0, 0, 0, 1, 3, null, null, null);
const around = (value, [below, above]) => ({
  lower: below === null ? null : value - below,
  upper: above === null ? null : value + above,
});

const feasible = fc.integer({ min: 1, max: 6 }).chain((n) => {
  const vector = (entry) => fc.array(entry, { minLength: n, maxLength: n });
  const rows = fc.array(fc.tuple(vector(sparseEntry), fc.tuple(gap, gap)), { minLength: 2, maxLength: 6 });
  const bounds = vector(fc.oneof(fc.constant("default"), fc.tuple(gap, gap)));
  return fc
    .tuple(vector(small), bounds, rows, vector(small), small, fc.constantFrom("min", "max"))
    .map(([draw, gaps, rows, cost, constant, sense]) => {
      const point = draw.map((value, j) => (gaps[j] === "default" ? Math.max(value, 0) : value));
      return {
        point,
        cost,
        constant,
        sense,
        bounds: point.map((x, j) => (gaps[j] === "default" ? { lower: 0, upper: null } : around(x, gaps[j]))),
        rows: rows.map(([entries, sides]) => ({ entries, ...around(dot(entries, point), sides) })),
      };
    });
});

const equationAt = (point, entries) => ({ entries, ...around(dot(entries, point), [0, 0]) });

/** The first two rows become equations, and a combination of them is added as a third. */
function withRedundantRow(model, [p, q]) {
  const [a, b, ...rest] = model.rows;
  const combination = a.entries.map((entry, j) => p * entry + q * b.entries[j]);
  const equations = [a.entries, b.entries, combination].map((entries) => equationAt(model.point, entries));
  return { ...model, rows: [equations[0], ...rest, equations[2], equations[1]] };
}

/** Two rows are capped at the known point, and their sum must exceed the sum of the caps. */
function withContradiction(model) {
  const [a, b, ...rest] = model.rows.map((row) => ({ ...row, upper: dot(row.entries, model.point) }));
  const entries = a.entries.map((entry, j) => entry + b.entries[j]);
  return { ...model, rows: [a, ...rest, { entries, lower: a.upper + b.upper + 0.5, upper: null }, b] };
}

/** Every side in the way of a direction is removed, and the objective improves along it. */
function withRay(model, draw) {
  const ray = model.point.map((_, j) => (j === 0 ? draw[0] || 1 : draw[j]));
  const opened = (sides, rate) => ({
    ...sides,
    ...(rate > 0 && { upper: null }),
    ...(rate < 0 && { lower: null }),
  });
  const cost = dot(model.cost, ray) === 0 ? ray : model.cost;
  return {
    ...model,
    cost,
    sense: dot(cost, ray) > 0 ? "max" : "min",
    bounds: model.bounds.map((sides, j) => opened(sides, ray[j])),
    rows: model.rows.map((row) => opened(row, dot(row.entries, ray))),
  };
}

function boxed(model) {
  const bounds = model.bounds.map(({ lower, upper }) => ({ lower: lower ?? -9, upper: upper ?? 9 }));
  return { ...model, bounds };
}

function toProblem({ sense, cost, constant, bounds, rows }) {
  const terms = (entries) => entries.map((entry, j) => [`x${j}`, entry]);
  return {
    objective: { sense, terms: terms(cost), constant },
    constraints: rows.map(({ entries, lower, upper }) => ({ terms: terms(entries), lower, upper })),
    variables: bounds.map((sides, j) => ({ name: `x${j}`, ...sides })),
  };
}

const drawing = (count) => fc.array(small, { minLength: count, maxLength: count });

/** Each family's name, its problems, and the statuses that they can have. */
export const FAMILIES = [
  ["degenerate", feasible, ["optimal", "unbounded"]],
  ["boxed", feasible.map(boxed), ["optimal"]],
  [
    "redundant",
    fc.tuple(feasible, drawing(2)).map((pair) => withRedundantRow(...pair)),
    ["optimal", "unbounded"],
  ],
  ["infeasible", feasible.map(withContradiction), ["infeasible"]],
  ["unbounded", fc.tuple(feasible, drawing(6)).map((pair) => withRay(...pair)), ["unbounded"]],
].map(([name, models, statuses]) => ({ name, problems: models.map(toProblem), statuses }));
