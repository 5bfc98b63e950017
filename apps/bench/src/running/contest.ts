// Runs solvers on the same models. They take turns on each model, one at a time, and take turns to go first.
import type { Model } from "../models/model.ts";
import { median } from "../report/figures.ts";
import { commandFor } from "../solvers/commands.ts";
import type { Measurement } from "./measurement.ts";
import { type Job, SolverProcess } from "./solver-process.ts";
import { judge, referenceAnswer, type Verdict } from "./verdict.ts";
import { type Command, runCommand } from "./whole-process.ts";

/** One solver on one model. */
export interface Row extends Measurement {
  model: string;
  solver: string;
  verdict: Verdict;
}

/** The user's restrictions on every contest. */
export interface Selection {
  solvers?: string[];
  skip?: string[];
  /** Model names, in which `*` stands for any text. */
  only?: string[];
  /** Seconds, in place of each solver's own limit. */
  limit?: number;
  /** How many models are worked on at once. Default 1. */
  jobs?: number;
  onRow?(row: Row): void;
}

export interface Field {
  models: readonly Model[];
  solvers: readonly string[];
}

const USUAL_LIMIT_SECONDS = 120;

/** These would otherwise spend most of a run on models that they do not finish. */
const SHORT_LIMIT_SECONDS: Record<string, number | undefined> = {
  yalps: 2,
  "javascript-lp-solver": 2,
  esolver: 15,
};

export interface WarmMethod extends Omit<Job, "model"> {
  warmUp?: readonly Job[];
  /** Each model gets a new process, whose peak memory is its own. */
  fresh?: boolean;
  /** Without `fresh`, this records the peak of the process so far. */
  withMemory?: boolean;
}

/** Times solves inside running processes. */
export async function warmContest(
  field: Field,
  { warmUp = [], fresh = false, withMemory = fresh, ...job }: WarmMethod,
  selection: Selection,
): Promise<Row[]> {
  const lanes = Array.from(
    { length: selection.jobs ?? 1 },
    () => new Map(field.solvers.map((solver) => [solver, new SolverProcess(solver, warmUp)])),
  );
  const rows = await contest({ ...field, integer: job.integer }, selection, async (model, solvers, lane) => {
    const measurements = new Map<string, Measurement>();
    for (const solver of solvers) {
      const worker = lanes[lane].get(solver) as SolverProcess;
      const measurement = await worker.measure({ ...job, model }, limitFor(solver, selection));
      measurements.set(solver, withMemory ? measurement : { ...measurement, peakMb: undefined });
      if (fresh) worker.stop();
    }
    return measurements;
  });
  for (const lane of lanes) for (const worker of lane.values()) worker.stop();
  return rows;
}

/** Times whole processes, up to `runs` times each, though a solver stops once it has had a second on a model. */
export function coldContest(
  field: Field,
  {
    runs,
    command = commandFor,
  }: { runs: number; command?: (solver: string, model: Model) => Promise<Command> },
  selection: Selection,
): Promise<Row[]> {
  return contest(field, selection, async (model, solvers) => {
    const series = new Map(solvers.map((solver): [string, Measurement[]] => [solver, []]));
    for (let run = 0; run < runs; run++) {
      for (const [solver, earlier] of series) {
        const spentMs = earlier.reduce((sum, { ms }) => sum + ms, 0);
        if (spentMs < 1000)
          earlier.push(await runCommand(await command(solver, model), limitFor(solver, selection)));
      }
    }
    return new Map(Array.from(series, ([solver, measurements]) => [solver, summarise(measurements)]));
  });
}

function summarise(measurements: Measurement[]): Measurement {
  const failure = measurements.find(({ runs }) => runs === undefined);
  return (
    failure ?? { ...measurements[0], ms: median(measurements.map(({ ms }) => ms)), runs: measurements.length }
  );
}

async function contest(
  field: Field & Pick<Job, "integer">,
  selection: Selection,
  measure: (model: Model, solvers: string[], lane: number) => Promise<Map<string, Measurement>>,
): Promise<Row[]> {
  const solvers = field.solvers.filter(
    (solver) => (selection.solvers?.includes(solver) ?? true) && !selection.skip?.includes(solver),
  );
  const waiting = field.models.filter(({ name }) => isSelected(name, selection)).entries();
  const rows: Row[][] = [];
  const runLane = async (lane: number): Promise<void> => {
    for (const [turn, model] of waiting) {
      const order = solvers.map((_, k) => solvers[(k + turn) % solvers.length]);
      const measurements = await measure(model, order, lane);
      const reference = await referenceAnswer(model, [...measurements.values()], field.integer);
      rows[turn] = solvers.map((solver) => {
        const measurement = measurements.get(solver) as Measurement;
        return { model: model.name, solver, verdict: judge(measurement, reference), ...measurement };
      });
      for (const row of rows[turn]) selection.onRow?.(row);
    }
  };
  await Promise.all(Array.from({ length: selection.jobs ?? 1 }, (_, lane) => runLane(lane)));
  return rows.flat();
}

export function isSelected(model: string, { only }: Selection): boolean {
  const toPattern = (name: string): RegExp =>
    new RegExp(`^${name.replace(/[^\w*]/g, "\\$&").replaceAll("*", ".*")}$`);
  return only?.some((name) => toPattern(name).test(model)) ?? true;
}

function limitFor(solver: string, { limit }: Selection): number {
  return limit ?? SHORT_LIMIT_SECONDS[solver] ?? USUAL_LIMIT_SECONDS;
}
