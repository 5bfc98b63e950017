export { type AnalysisOptions, analyze } from "./analyze.ts";
