import { basename } from "node:path";

/** Every other model by name, fixed before `cost-aware` was tuned. No other had a part in choosing its constants. */
const TUNING_HALF = `
  25fv47 afiro agg2 beaconfd bnl2 boeing2 capri d2q06c degen2 e226 finnis fit1p forplan greenbea grow15 israel maros
  modszk1 pilot pilotnov sc105 sc50b scfxm1 scfxm3 scsd1 sctap1 sctap3 share2b ship04s ship08s sierra standgub
  stocfor1 vtpbase`
  .trim()
  .split(/\s+/);

/** Whether a run on Netlib was on a model of the tuning half. */
export function isTuning({ model }) {
  return TUNING_HALF.includes(basename(model).split(".")[0].toLowerCase());
}
