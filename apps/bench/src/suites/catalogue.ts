import { analysis } from "./analysis.ts";
import { bundle } from "./bundle.ts";
import { expansion } from "./expansion.ts";
import { loop, scale } from "./generated.ts";
import { ablation, everyday, integer, integerLoop, proofs } from "./integer.ts";
import { large, largeExact } from "./large.ts";
import { cold, exact, warm } from "./peers.ts";
import { primal } from "./primal.ts";
import { reading } from "./reading.ts";
import { again, exactAgain } from "./again.ts";
import { rule } from "./rule.ts";
import { startup } from "./startup.ts";
import type { Suite } from "./suite.ts";
import { pivoting, tableau } from "./tableau.ts";

/** In running order. Those that time whole processes come first, while this process is small and forks quickly. */
export const SUITES: readonly Suite[] = [
  startup,
  cold,
  expansion,
  exact,
  warm,
  primal,
  loop,
  scale,
  again,
  exactAgain,
  everyday,
  integerLoop,
  tableau,
  pivoting,
  rule,
  analysis,
  reading,
  bundle,
  large,
  largeExact,
  integer,
  proofs,
  ablation,
];

/** These take a folder of large or of integer models, and so are not part of `all`. */
const APART = [large, largeExact, integer, proofs, ablation];

const GROUPS = new Map([
  ["all", SUITES.filter((suite) => !APART.includes(suite))],
  ["peers", [cold, exact, warm]],
]);

export function selectSuites(names: readonly string[]): Suite[] {
  const chosen = names.flatMap((name) => {
    const suites = GROUPS.get(name) ?? SUITES.filter((suite) => suite.name === name);
    if (suites.length === 0) throw new Error(`There is no suite "${name}". See --help.`);
    return suites;
  });
  return SUITES.filter((suite) => chosen.includes(suite));
}
