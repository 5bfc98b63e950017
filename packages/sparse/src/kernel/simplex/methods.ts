import type { int } from "../platform.ts";
import type { Scaling } from "../scaling.ts";
import { DualSimplex } from "./dual.ts";
import { Pilot } from "./pilot.ts";
import { PrimalSimplex } from "./primal.ts";
import type { Table } from "./table.ts";

/** A table with the two simplex methods on it. Each is set up on first use, and keeps its edge weights. */
export class Methods {
  readonly table: Table;
  readonly scaling: Scaling;
  readonly pilot: Pilot;
  private primalMethod: PrimalSimplex | null = null;
  private dualMethod: DualSimplex | null = null;

  constructor(table: Table, scaling: Scaling, hooks: int) {
    this.table = table;
    this.scaling = scaling;
    this.pilot = new Pilot(table, scaling, hooks);
  }

  primal(): PrimalSimplex {
    let method = this.primalMethod;
    if (!method) this.primalMethod = method = new PrimalSimplex(this.table, this.pilot);
    return method;
  }

  dual(): DualSimplex {
    let method = this.dualMethod;
    if (!method) this.dualMethod = method = new DualSimplex(this.table, this.pilot);
    return method;
  }
}
