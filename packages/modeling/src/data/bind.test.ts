import { expect, test } from "vitest";
import { parse } from "../index.ts";

const MODEL = `set foods; set days = 1..2; param cost[foods]; param need[foods, days] default 0; param budget = 1
var x[foods]; min sum(cost[f] * x[f] for f in foods) + budget; c: sum(need[f, d] * x[f] for f in foods) >= 1 for d in days`;

const table = (name, text) => ({
  kind: "table",
  name,
  origin: `${name}.csv`,
  rows: text.split("|").map((row) => row.split(",")),
});
const object = (values, overrides?) => ({ kind: "object", origin: "more.json", values, overrides });
const COSTS = table("prices", "Food, COST ,note|oats,0.3,x|milk,1/2,");

test.each([
  [{ foods: ["oats", "milk"], cost: [0.3, "1/2"], need: [[1, null], [2, 3]], budget: 9n }],
  [{ cost: new Map([["oats", "0.3"], ["milk", 0.5]]), need: { oats: { 1: 1 }, milk: [2, 3] }, budget: "9" }],
  [{ any: [{ f: "oats", cost: 0.3 }, { f: "milk", cost: 0.5 }], need: [{ 1: 1 }, { 1: 2, 2: 3 }], budget: 9 }],
  [[COSTS, table("need", ",1,2|oats,1,|milk,2,3"), table("other", "budget,9")]],
  [[table("foods", "oats|milk"), COSTS, table("t", "a,b,need|oats,01,1|milk,1,2|milk,2.0,3"), object({ budget: 2 }), object({ budget: 9 }, true)]],
  [[table("foods", "name,cost|oats,.3|milk,.5"), { kind: "mathprog", origin: "a.dat", text: "param budget 9; param need: 1 2 := oats 1 . milk 2 3;" }]],
])("data in the form %# gives the same model", (data) => {
  const { objective, constraints, warnings } = parse(MODEL, { data });
  expect(objective).toMatchObject({ terms: [["x[oats]", 0.3], ["x[milk]", 0.5]], constant: 9 });
  expect(constraints.map(({ terms }) => terms.map(([, value]) => value))).toEqual([[1, 2], [0, 3]]);
  expect(warnings).toEqual([]);
}); // prettier-ignore

test.each([
  [
    [table("p", "f,cost|oats,1|oats,2")],
    "p.csv, row 3, column 1: cost[oats] is given twice; it is also at p.csv, row 2",
  ],
  [[table("p", "f,cost|oats,cheap")], 'p.csv, row 2, column 2: "cheap" is not a number.'],
  [[table("p", "f,cost|,1")], "p.csv, row 2, column 1: This key is empty."],
  [[table("p", "f,cost|oats,")], "cost[oats] has no value, in the objective at f = oats."],
  [[COSTS, table("need", ",1,3|oats,1,1")], "need.csv, row 1, column 3: 3 is outside days"],
  [[COSTS, object({ cost: { milk: 1 } })], "cost[milk] is given twice"],
  [[object({ foods: ["a"] }), table("foods", "foods|a")], "already given by more.json"],
  [[COSTS, table("misc", "a,b|1,2")], "misc.csv gives nothing"],
  [[COSTS, object({ budgit: 1 }, true)], 'Did you mean "budget"?'],
  [{ foods: ["a"], cost: { b: 1 } }, 'data, cost["b"]: b is outside foods'],
  [{ foods: ["a"], cost: 3 }, "cost takes 1 subscript"],
  [{ foods: "a" }, "array of its members"],
  ["cost", "data must be an object"],
])("the fault in data %#", (data, message) => expect(() => parse(MODEL, { data })).toThrow(message));

test("a model that declares nothing takes no data", () => {
  expect(() => parse("max x; x <= n", { data: { n: 1 } })).toThrow("gives nothing");
});

test("a misspelt name among single values draws a warning", () => {
  const { warnings } = parse("param rate = 1; param budget = 1; max rate * x; x <= budget", {
    data: [table("t", "name,value|rate,2|budgit,5")],
  });
  expect(warnings).toMatchObject([{ message: expect.stringContaining('t.csv, row 3, column 1: "budgit"') }]);
});

const TRANSPORT = `set from; set to; param supply[from]; param demand[to]; param cost[from, to]; var x[from, to]
min sum(cost[f, t] * x[f, t] for f in from, t in to)
out: sum(x[f, t] for t in to) <= supply[f] for f in from; into: sum(x[f, t] for f in from) >= demand[t] for t in to`;
const SUPPLY = table("a", "plant,supply|A,50|B,60");
const DEMAND = table("b", "town,demand|Hull,40|Ely,55");

test.each([
  [[table("cost", "From/To,Hull,Ely,Supply|A,1,2,50|B,3,4,60|Demand,40,55,95")]],
  [[table("cost", ",Supply,Hull,Ely|A,50,1,2|B,60,3,4"), DEMAND]],
  [[table("cost", ",HULL,ely|A,1,2|B,3,4"), SUPPLY, DEMAND]],
  [[table("to", "to|Hull|Ely"), table("cost", ",HULL,ELY|A,1,2|B,3,4|demand,40,55"), SUPPLY]],
])("a matrix with margins, or with its header in another case: %#", (data) => {
  const { objective, constraints } = parse(TRANSPORT, { data });
  expect(objective.terms.join(" ")).toBe("x[A,Hull],1 x[A,Ely],2 x[B,Hull],3 x[B,Ely],4");
  expect(constraints.map(({ lower, upper }) => lower ?? upper)).toEqual([50, 60, 40, 55]);
});

test("a fault in a margin, and a column before its keys, are named by their cells", () => {
  const read =
    (...data) =>
    () =>
      parse(TRANSPORT, { data });
  expect(read(table("cost", ",Hull,supply|A,1,5|demand,many,"))).toThrow(/row 3, column 2: "many"/);
  expect(read(table("cost", ",Hull,supply|A,1,much|demand,4,"))).toThrow(/row 2, column 3: "much"/);
  const warning = expect.objectContaining({ message: expect.stringMatching(/column 1: .*among the keys/) });
  expect(read(table("a", "supply,plant|50,A"))).toThrow(
    expect.objectContaining({ diagnostics: expect.arrayContaining([warning]) }),
  );
});
