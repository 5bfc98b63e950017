// Runs the study of docs/first-phase-study.md, and rewrites that page's tables and plot. Build first.
import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { plotRatios, runExperiment, summarize } from "../dist/index.js";
import { compare, ratioTable, unsolved } from "./tables.js";
import { isTuning } from "./tuning-half.js";

const USAGE = "Usage: node packages/lab/study/first-phase.js DATA [--runs FOLDER] [--workers N]";
const PAGE = new URL("../../../docs/first-phase-study.md", import.meta.url);
const PLOT = new URL("first-phase-study.svg", PAGE);

/** Only a pivot limit gives the same outcome on every machine. */
const LIMITS = { maxPivots: 10_000, timeLimit: Infinity };
const STEEPEST_MAX_PIVOTS = 100_000;
const ENGINES = { tableau: { engine: "tableau" }, sparse: { engine: "sparse", exact: false } };

const FAMILIES = [
  "random-dense:10,20,30",
  "degenerate:10,20,30",
  "infeasible:10,20,30",
  "transport:6,9,12",
  "assignment:6,9,12",
];
const SEEDS = 10;

const PAPER = "largest-b,dantzig";
const COST_AWARE = "cost-aware";

/** Each replaces one of the paper's choices. */
const OTHER_CHOICES = ["first-b", "smallest-b", "scaled-b", "no-scan", "greatest-drop"];
const paperWith = (rule) => `${PAPER},${rule}`;

/** On the sparse engine, a rule with no `entering` leaves that choice to the engine's steepest edge. */
const STEEPEST = { sparse: "largest-b", tableau: "steepest-edge" };

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: "string" }, workers: { type: "string" } },
});
if (positionals.length !== 1) {
  console.error(
    `${USAGE}\nDATA holds the folders netlib and infeasible. With --runs, a stopped study resumes.`,
  );
  process.exit(2);
}
const runsFolder = flags.runs ?? mkdtempSync(join(tmpdir(), "first-phase-"));
mkdirSync(runsFolder, { recursive: true });
await writePage(await runStudy(positionals[0]));
console.error(`The page is up to date, and the runs are in ${runsFolder}.`);

async function runStudy(data) {
  const netlib = await runCollection(data, "netlib");
  const infeasible = await runCollection(data, "infeasible");
  const within = (runs, rows, columns = Infinity) => ({
    models: [
      ...new Set(runs.filter((run) => run.rows <= rows && run.columns <= columns).map((run) => run.model)),
    ],
  });
  const dantzig = [
    await runSet("Medium Netlib", "sparse", within(netlib, 1400)),
    await runSet("Medium infeasible", "sparse", within(infeasible, 1400)),
    await runSet("Small Netlib", "tableau", within(netlib, 200, 270)),
    await runSet("Small infeasible", "tableau", within(infeasible, 200, 270)),
  ];
  for (const family of FAMILIES) {
    dantzig.push(await runSet(family.split(":")[0], "tableau", { models: [family], repeats: SEEDS }));
  }
  const steepest = (name, runs) => setOf(name, "sparse", STEEPEST.sparse, runs);
  const halves = [
    await steepest(
      "Netlib, held out",
      netlib.filter((run) => !isTuning(run)),
    ),
    await steepest("Netlib, tuning half", netlib.filter(isTuning)),
  ];
  const whole = [await steepest("All Netlib", netlib), await steepest("All infeasible", infeasible)];
  return { dantzig, halves, whole };
}

function runCollection(data, folder) {
  const experiment = { ...ENGINES.sparse, models: [join(data, folder)], maxPivots: STEEPEST_MAX_PIVOTS };
  return race(`all-${folder}`, experiment, [
    [[STEEPEST.sparse], ["two-phase", "principal-row"]],
    [[COST_AWARE], ["principal-row"]],
  ]);
}

async function runSet(name, engine, models) {
  const heats = [[[PAPER], ["principal-row", "two-phase", "dual"]]];
  if (engine === "tableau") {
    const rules = [...OTHER_CHOICES.map(paperWith), STEEPEST.tableau, COST_AWARE];
    heats.push([[PAPER], ["big-m"]], [rules, ["principal-row"]]);
  }
  const runs = await race(name.toLowerCase().replace(/\W+/g, "-"), { ...ENGINES[engine], ...models }, heats);
  return setOf(name, engine, PAPER, runs);
}

async function setOf(name, engine, rule, runs) {
  return { name, engine, rule, summary: await summarize(runs) };
}

/** Each heat is a list of rules and a list of starts, and has a CSV file of its own. */
async function race(name, experiment, heats) {
  console.error(`Running ${name}`);
  const runs = [];
  for (const [number, [rules, starts]] of heats.entries()) {
    const options = {
      out: join(runsFolder, `${name}-${number + 1}.csv`),
      workers: flags.workers && Number(flags.workers),
    };
    for await (const run of runExperiment({ ...LIMITS, ...experiment, rules, starts }, options)) {
      if (run.status === "error") throw new Error(`${run.model}: ${run.message}`);
      runs.push(run);
    }
  }
  return runs;
}

async function writePage({ dantzig, halves, whole }) {
  const all = [...whole, ...dantzig];
  for (const set of all) {
    for (const note of [...set.summary.warnings, ...unsolved(set)]) console.error(`${set.name}: ${note}`);
  }

  const twoPhase = { start: "two-phase" };
  const onTableau = dantzig.filter(({ engine }) => engine === "tableau");
  const bySteepest = onTableau.map((set) => ({ ...set, rule: STEEPEST.tableau }));
  const tables = {
    starts: ratioTable(all, [
      ["principal-row, first phase", {}, twoPhase, "phase1"],
      ...["principal-row", "big-m", "dual"].map((start) => [start, { start }, twoPhase, "allPivots"]),
    ]),
    cost: ratioTable(
      [...halves, ...whole, ...bySteepest],
      [
        ["first phase", { rule: COST_AWARE }, {}, "phase1"],
        ["both phases", { rule: COST_AWARE }, {}, "pivots"],
      ],
    ),
    choices: ratioTable(
      onTableau,
      OTHER_CHOICES.map((rule) => [rule, { rule: paperWith(rule) }, {}, "pivots"]),
    ),
  };
  const page = readFileSync(PAGE, "utf8").replace(
    /<!-- table: (\w+) -->.*?<!-- end -->/gs,
    (_, name) => `<!-- table: ${name} -->\n${tables[name]}<!-- end -->`,
  );
  const ratios = all.map((set) => ({
    name: `${set.name} (${set.engine})`,
    ...compare(set, {}, twoPhase, "allPivots"),
  }));
  const plot = await plotRatios(ratios, "all pivots, principal-row over two-phase, with 95% interval");
  writeFileSync(PAGE, page);
  writeFileSync(PLOT, `${plot}\n`);
}
