// Tearing (Steward, 1965): a sparse square system becomes triangular once a few of its unknowns are taken as
// given. The fewest cannot be found quickly, so each tear is chosen greedily.

/** One step of a substitution. */
export interface Step {
  readonly unknown: number;
  /** The equation in which every other unknown is torn, or is that of an earlier step. */
  readonly equation: number;
}

export interface Tearing {
  /** The unknowns to be taken as given. */
  readonly torn: readonly number[];
  /** All the others, in the order in which they follow. */
  readonly steps: readonly Step[];
}

/** Tears a nonsingular system, given the unknowns of each equation and the equations of each unknown. */
export function tear(unknownsOf: Incidence, equationsOf: Incidence, check: () => void): Tearing {
  const unknowns = new Side(equationsOf);
  const equations = new Side(unknownsOf);
  const torn: number[] = [];
  const first: Step[] = [];
  const last: Step[] = [];
  while (torn.length + first.length + last.length < equationsOf.length) {
    // An equation with one unknown gives it now; an unknown in one equation can wait until the end.
    const early = equations.nextSingleton(unknowns);
    const late = early ? undefined : unknowns.nextSingleton(equations);
    const [equation, unknown] = early ?? late?.toReversed() ?? [];
    if (equation === undefined || unknown === undefined) {
      check();
      torn.push(bestTear(unknowns, equations));
      unknowns.close(torn[torn.length - 1], equations);
    } else {
      (early ? first : last).push({ unknown, equation });
      unknowns.close(unknown, equations);
      equations.close(equation, unknowns);
    }
  }
  return { torn, steps: first.concat(last.reverse()) };
}

type Incidence = readonly (readonly number[])[];

/** The unknowns, or the equations, with how many open members of the other side each one meets. */
class Side {
  readonly meets: Incidence;
  readonly isOpen: boolean[];
  readonly count: number[];
  private readonly singletons: number[];

  constructor(meets: Incidence) {
    this.meets = meets;
    this.isOpen = meets.map(() => true);
    this.count = meets.map(({ length }) => length);
    this.singletons = [...meets.keys()].filter((member) => this.count[member] === 1);
  }

  /** An open member that meets just one open member of the other side, and that one. */
  nextSingleton(other: Side): [own: number, other: number] | undefined {
    for (let member = this.singletons.pop(); member !== undefined; member = this.singletons.pop()) {
      const partner = this.isOpen[member] ? this.meets[member].find((k) => other.isOpen[k]) : undefined;
      if (partner !== undefined) return [member, partner];
    }
    return undefined;
  }

  close(member: number, other: Side): void {
    this.isOpen[member] = false;
    for (const k of this.meets[member]) if (--other.count[k] === 1) other.singletons.push(k);
  }
}

/** The unknown that brings the most equations nearest to having one unknown left. */
function bestTear(unknowns: Side, equations: Side): number {
  let best = -1;
  let bestScore = -1;
  unknowns.meets.forEach((own, unknown) => {
    if (!unknowns.isOpen[unknown]) return;
    let score = 0;
    for (const equation of own)
      if (equations.isOpen[equation]) score += (equations.count[equation] - 1) ** -2;
    if (score > bestScore) [best, bestScore] = [unknown, score];
  });
  return best;
}
