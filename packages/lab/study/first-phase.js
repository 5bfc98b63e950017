// Runs the study of docs/first-phase-study.md, and rewrites that page's tables and plot. Build first.
import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { plotRatios, runExperiment, summarize } from "../dist/index.js";
import { compare, ratioTable, totalsTable } from "./tables.js";

const USAGE = "Usage: node packages/lab/study/first-phase.js DATA [--runs FOLDER] [--workers N]";
const PAGE = new URL("../../../docs/first-phase-study.md", import.meta.url);
const PLOT = new URL("first-phase-study.svg", PAGE);

/** Only a pivot limit gives the same outcome on every machine. */
const LIMITS = { maxPivots: 10_000, timeLimit: Infinity };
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
const DROP = "largest-b,greatest-drop";
const NO_SCAN = `${PAPER},no-scan`;
const OTHER_ROWS = ["first-b", "smallest-b", "scaled-b"];

/** On the sparse engine, a rule with no `entering` leaves that choice to the engine's steepest edge. */
const STEEPEST = "largest-b";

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
  const whole = {};
  for (const folder of ["netlib", "infeasible"]) {
    const models = [join(data, folder)];
    whole[folder] = await race(`${folder}-steepest`, { ...ENGINES.sparse, models }, [
      [[STEEPEST], ["two-phase", "principal-row"]],
    ]);
  }
  const within = (folder, rows, columns = Infinity) => [
    ...new Set(
      whole[folder].filter((run) => run.rows <= rows && run.columns <= columns).map((run) => run.model),
    ),
  ];
  const dantzig = [
    await runSet("Netlib to 1,400 rows", "sparse", { models: within("netlib", 1400) }),
    await runSet("Infeasible set to 1,400 rows", "sparse", { models: within("infeasible", 1400) }),
    await runSet("Small Netlib", "tableau", { models: within("netlib", 200, 270) }),
    await runSet("Small infeasible set", "tableau", { models: within("infeasible", 200, 270) }),
  ];
  for (const family of FAMILIES) {
    dantzig.push(await runSet(family.split(":")[0], "tableau", { models: [family], repeats: SEEDS }));
  }
  const steepest = [
    {
      name: "All Netlib, steepest edge",
      engine: "sparse",
      summary: await summarize(whole.netlib),
      rule: STEEPEST,
    },
    {
      name: "All infeasible set, steepest edge",
      engine: "sparse",
      summary: await summarize(whole.infeasible),
      rule: STEEPEST,
    },
  ];
  return { dantzig, steepest };
}

async function runSet(name, engine, models) {
  const rowRules = OTHER_ROWS.map((rule) => `${rule},dantzig`);
  const heats = [
    [[PAPER], ["principal-row", "two-phase", "dual"]],
    [rowRules, ["principal-row"]],
  ];
  if (engine === "tableau") {
    heats.push(
      [[PAPER], ["big-m"]],
      [[NO_SCAN], ["principal-row"]],
      [[DROP], ["principal-row", "two-phase"]],
    );
  }
  const runs = await race(name.toLowerCase().replace(/\W+/g, "-"), { ...ENGINES[engine], ...models }, heats);
  return { name, engine, summary: await summarize(runs), rule: PAPER };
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
    for await (const run of runExperiment({ ...experiment, ...LIMITS, rules, starts }, options)) {
      if (run.status === "error") throw new Error(`${run.model}: ${run.message}`);
      runs.push(run);
    }
  }
  return runs;
}

async function writePage({ dantzig, steepest }) {
  const all = [...steepest, ...dantzig];
  const onTableau = dantzig.filter(({ engine }) => engine === "tableau");
  for (const { name, summary } of all)
    summary.warnings.forEach((warning) => console.error(`${name}: ${warning}`));

  const twoPhase = { start: "two-phase" };
  const byMeasure = (contestant, baseline) => [
    ["first phase", contestant, baseline, "phase1"],
    ["both phases", contestant, baseline, "pivots"],
    ["with elimination", contestant, baseline, "allPivots"],
  ];
  const tables = {
    starts: ratioTable(all, byMeasure({}, twoPhase)),
    totals: totalsTable(all),
    others: ratioTable(
      dantzig,
      ["principal-row", "big-m", "dual"].map((start) => [start, { start }, twoPhase, "allPivots"]),
    ),
    rows: ratioTable(
      dantzig,
      OTHER_ROWS.map((rule) => [rule, { rule: `${rule},dantzig` }, {}, "pivots"]),
    ),
    scan: ratioTable(onTableau, byMeasure({}, { rule: NO_SCAN }).slice(0, 2)),
    drop: ratioTable(onTableau, [
      ...byMeasure({ rule: DROP }, {}).slice(0, 2),
      ["two-phase, both phases", { rule: DROP, ...twoPhase }, twoPhase, "pivots"],
    ]),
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
