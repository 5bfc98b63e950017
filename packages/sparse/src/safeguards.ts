import type { Run, Safeguard } from "@pivotkit/core";

/** Records in the run's statistics that a safeguard acted. */
export function countSafeguard({ stats }: Run, safeguard: Safeguard): void {
  const counts = (stats.safeguards ??= {});
  counts[safeguard] = (counts[safeguard] ?? 0) + 1;
}
