import type { Scaling } from "../scaling.ts";
import { DualSimplex } from "./dual.ts";
import { type Guidance, Pilot } from "./pilot.ts";
import { PrimalSimplex } from "./primal.ts";
import type { Table } from "./table.ts";

/** A table with the two simplex methods on it. Each is set up on first use, and keeps its edge weights. */
export class Methods {
  readonly table: Table;
  readonly scaling: Scaling;
  readonly pilot: Pilot;
  private primalMethod: PrimalSimplex | undefined = undefined;
  private dualMethod: DualSimplex | undefined = undefined;

  constructor(table: Table, scaling: Scaling, guidance: Guidance | undefined) {
    this.table = table;
    this.scaling = scaling;
    this.pilot = new Pilot(table, scaling, guidance);
  }

  primal(): PrimalSimplex {
    return (this.primalMethod ??= new PrimalSimplex(this.table, this.pilot));
  }

  dual(): DualSimplex {
    return (this.dualMethod ??= new DualSimplex(this.table, this.pilot));
  }
}
