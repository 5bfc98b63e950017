// The least that a program needs to solve an MPS file with highs: the rival of the pivotkit command.
import { readFileSync } from "node:fs";
import loadHighs from "highs";

const model = (await loadHighs()).createModel();
model.options.set({ output_flag: false });
model.readModel({ format: "mps", data: readFileSync(process.argv[2]) });
const { modelStatus } = model.run();
console.log(modelStatus, model.getObjectiveValue(), Number(model.info.get("simplex_iteration_count")));
