// Integer models: the search beside other solvers, and the proof beside the search.
import { TECHNIQUES } from "@pivotkit/integer/internal";
import { EVERYDAY } from "../models/everyday/families.ts";
import type { Family } from "../models/generated.ts";
import { generatedModel, type Model } from "../models/model.ts";
import { faultsIn, isSolved, pointTarget, shiftedTarget, solvedTarget } from "../report/search-targets.ts";
import { memoryTarget, pairs, ratioTarget, rowsOf, type Target } from "../report/targets.ts";
import { type Field, type Row, type Selection, warmContest } from "../running/contest.ts";
import type { Suite } from "./suite.ts";

const SEARCH_LIMIT_SECONDS = 60;
const PROOF_LIMIT_SECONDS = 120;
const ABLATION_LIMIT_SECONDS = 5;
/** Of the 49 models of MIPLIB 3 that the target was set on. */
const PROVED_SHARE = 28 / 49;

const OURS_AND_HIGHS = ["pivotkit", "highs"] as const;

/** Of the sizes that are not timed, and hard enough to reach cuts, heuristics and a tree. */
const WARM_UP = [
  generatedModel("multiknapsack", 25, 1),
  generatedModel("facility", 15, 1),
  generatedModel("lotsizing", 3, 1),
  generatedModel("jobshop", 5, 1),
  generatedModel("tour", 12, 1),
  generatedModel("binpacking", 12, 1),
  generatedModel("rostering", 5, 1),
].map((model) => ({ model, repeatMs: 400, integer: true }));

export const integer: Suite = {
  name: "integer",
  title: "Integer models, floating point, no gap",
  needsFolder: true,
  profile: "time to the optimum",
  async run(settings) {
    const { limit: limitSeconds = SEARCH_LIMIT_SECONDS, models } = settings;
    const solvers = [...OURS_AND_HIGHS, "glpk.js"];
    const rows = await searchContest({ models, solvers }, true, { ...settings, limit: limitSeconds });
    const ours = rowsOf(rows, "pivotkit");
    const targets = [
      ...shiftedTarget("time ÷ highs", rows, OURS_AND_HIGHS, { bound: 0.5, limitSeconds }),
      ...solvedTarget("solved, beside highs", ours, rowsOf(rows, "highs").filter(isSolved).length),
      ...shiftedTarget("time ÷ glpk.js, on those that it solves", rows, ["pivotkit", "glpk.js"], {
        bound: 1,
        limitSeconds,
        where: (_, theirs) => isSolved(theirs),
      }),
      ...pointTarget(rows, ...OURS_AND_HIGHS),
      ...peakMemory(ours, 1024),
    ];
    return { rows, targets };
  },
};

export const everyday: Suite = {
  name: "everyday",
  title: "Everyday integer models, floating point, no gap",
  async run(settings) {
    const { limit: limitSeconds = SEARCH_LIMIT_SECONDS } = settings;
    const families = Object.entries(EVERYDAY);
    const models = families.flatMap(([family, { sizes }]) =>
      sizes.map((size) => generatedModel(family as Family, size)),
    );
    const field = { models, solvers: OURS_AND_HIGHS };
    const rows = await searchContest(field, false, { ...settings, limit: limitSeconds });
    const byFamily = families.flatMap(([family]) => {
      const own = rows.filter(({ model }) => model.startsWith(`${family}-`));
      return shiftedTarget(`${family}: time ÷ highs`, own, OURS_AND_HIGHS, { bound: 2, limitSeconds });
    });
    const overall = shiftedTarget("time ÷ highs", rows, OURS_AND_HIGHS, { bound: 0.5, limitSeconds });
    return { rows, targets: [...overall, ...byFamily] };
  },
};

export const ablation: Suite = {
  name: "ablation",
  title: "The integer search without each of its techniques",
  needsFolder: true,
  async run(settings) {
    const { limit: limitSeconds = ABLATION_LIMIT_SECONDS } = settings;
    const largest = Object.entries(EVERYDAY).map(([family, { sizes }]) =>
      generatedModel(family as Family, Math.max(...sizes)),
    );
    const partial = TECHNIQUES.map((name) => `without-${name}`);
    const field = { models: [...settings.models, ...largest], solvers: ["pivotkit", ...partial] };
    const rows = await searchContest(field, false, { ...settings, limit: limitSeconds });
    const targets = partial.flatMap((solver) => {
      const ratioOn = (some: readonly Row[]): Target[] =>
        shiftedTarget(`${solver} ÷ with`, some, [solver, "pivotkit"], { bound: Infinity, limitSeconds });
      const [worst] = field.models
        .flatMap(({ name }) =>
          ratioOn(rows.filter(({ model }) => model === name)).map(({ value }) => ({ name, value })),
        )
        .sort((a, b) => b.value - a.value);
      return ratioOn(rows).map((target) => ({
        ...target,
        basis: `${target.basis}; ${worst.name} ${worst.value.toFixed(1)} ×`,
      }));
    });
    return { rows, targets };
  },
};

export const integerLoop: Suite = {
  name: "integer-loop",
  title: "Ten integer variables in a loop",
  async run(settings) {
    const models: Model[] = [1, 2, 3, 4, 5].map((seed) => generatedModel("order", 10, seed));
    const job = { repeatMs: 300, integer: true };
    const method = { ...job, warmUp: models.map((model) => ({ ...job, model })) };
    const solvers = ["pivotkit", "yalps", "pivotkit-exact"];
    const medians = await warmContest({ models, solvers }, method, settings);
    // A loop pays for garbage collection, which a median would leave out.
    const rows = medians.map((row) => ({ ...row, ms: row.meanMs ?? row.ms }));
    const targets = [
      ...ratioTarget("mean time ÷ yalps", pairs(rows, "pivotkit", "yalps"), { kind: "mean", bound: 1.5 }),
      ...ratioTarget("proved ÷ (3 × floating point + 1 ms)", pairs(rows, "pivotkit-exact", "pivotkit"), {
        kind: "worst",
        bound: 1,
        cost: ({ solver, ms }) => (solver === "pivotkit" ? 3 * ms + 1 : ms),
      }),
    ];
    return { rows, targets };
  },
};

export const proofs: Suite = {
  name: "proofs",
  title: "Integer models, proved and verified",
  needsFolder: true,
  async run(settings) {
    const { limit: limitSeconds = PROOF_LIMIT_SECONDS, models } = settings;
    const solvers = ["pivotkit-exact", ...OURS_AND_HIGHS];
    const rows = await searchContest({ models, solvers }, true, { ...settings, limit: limitSeconds });
    const attempts = rowsOf(rows, "pivotkit-exact");
    const beside = (rival: string, name: string, bound: number): Target[] =>
      shiftedTarget(name, rows, ["pivotkit-exact", rival], { bound, limitSeconds, where: isSolved });
    const targets = [
      ...solvedTarget("proved", attempts, Math.round(PROVED_SHARE * attempts.length)),
      ...beside("pivotkit", "time ÷ our search in floating point", 5),
      ...beside("highs", "time ÷ highs, which proves nothing", 1),
      ...peakMemory(attempts.filter(isSolved), 2048),
    ];
    return { rows, targets };
  },
};

function searchContest(field: Field, withMemory: boolean, selection: Selection): Promise<Row[]> {
  return warmContest(field, { warmUp: WARM_UP, repeatMs: 200, integer: true, withMemory }, selection);
}

/** Also counts the runs that the clock ended. */
function peakMemory(rows: readonly Row[], megabytes: number): Target[] {
  return memoryTarget("peak memory", rows, megabytes).map((target) => ({
    ...target,
    failures: faultsIn(rows),
  }));
}
