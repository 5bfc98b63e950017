import type { Safeguard } from "@pivotkit/core";
import type { Run } from "@pivotkit/core/engine";

/** Records in the run's statistics that a safeguard acted. */
export function countSafeguard({ stats }: Run, safeguard: Safeguard): void {
  const counts = (stats.safeguards ??= {});
  counts[safeguard] = (counts[safeguard] ?? 0) + 1;
}
