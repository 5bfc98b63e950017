// Models.
export { type FamilyName, generateModel } from "./families/families.ts";

// Statistics and charts.
export { plotProfile } from "./report/render.ts";
export { type PairedRatio, pairedRatio } from "./statistics/paired-ratio.ts";
export { type Costs, performanceProfile, type ProfileCurve } from "./statistics/profile.ts";

// Users' rules.
export { guardRules } from "./rules/guard.ts";
export { loadRules } from "./rules/load.ts";
