import { statSync } from "node:fs";
import { generatedModel, type Model, modelFile } from "../models/model.ts";
import type { Findings } from "../report/tables.ts";
import type { Selection } from "../running/contest.ts";
import type { Job } from "../running/solver-process.ts";

export interface Settings extends Selection {
  /** The models of the main folder, and of the folder of infeasible ones. */
  models: readonly Model[];
  infeasible: readonly Model[];
  warmUp: readonly Job[];
}

export interface Suite {
  name: string;
  title: string;
  needsFolder?: boolean;
  /** The label of the performance profile's axis, if the suite has one. */
  profile?: string;
  run(settings: Settings): Promise<Findings>;
}

const WARM_UP_MS = 800;
const WARM_UP_FILES = 10;

/** Small models of different shapes, with a folder's smallest, solved until the compilers have done their work. */
export function usualWarmUp(folder: readonly Model[]): Job[] {
  const bytes = (model: Model): number => statSync(modelFile(model)).size;
  const smallest = folder.toSorted((a, b) => bytes(a) - bytes(b)).slice(0, WARM_UP_FILES);
  const models = [
    generatedModel("planning", 1000),
    generatedModel("network", 1000),
    generatedModel("wide", 30),
    ...smallest,
  ];
  return models.map((model) => ({ model, repeatMs: WARM_UP_MS / models.length }));
}
