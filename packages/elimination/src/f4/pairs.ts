import type { MonomialTable } from '../monomials/table.js';

/** Two polynomials, by their numbers, and the lcm of their leading monomials. */
export interface Pair {
  readonly first: number;
  readonly second: number;
  readonly lcm: number;
}

/** The critical pairs that the criteria of Gebauer and Möller leave, and the minimal basis so far. */
export class PairSet {
  pairs: Pair[] = [];
  /** The polynomials whose leading monomials no later one divides. */
  basis: number[] = [];
  private readonly leads: number[] = [];

  constructor(private readonly table: MonomialTable) {}

  /** Adds a polynomial whose leading monomial no earlier one divides. */
  add(index: number, lead: number): void {
    const { table } = this;
    const leadOf = (other: number): number => this.leads[other];
    this.pairs = this.pairs.filter(
      ({ first, second, lcm }) =>
        !table.divides(lead, lcm) ||
        table.lcmDegree(leadOf(first), lead) === table.degrees[lcm] ||
        table.lcmDegree(leadOf(second), lead) === table.degrees[lcm],
    );

    // By the degree of the lcm. Among equal lcms a coprime pair comes first, as it makes the others needless.
    const byRank = new Map<number, number[]>();
    for (const first of this.basis) {
      const degree = table.lcmDegree(leadOf(first), lead);
      const rank =
        2 * degree - Number(degree === table.degrees[leadOf(first)] + table.degrees[lead]);
      const alike = byRank.get(rank);
      if (alike) alike.push(first);
      else byRank.set(rank, [first]);
    }
    const minimal: number[] = [];
    for (const [rank, candidates] of [...byRank].sort(([a], [b]) => a - b)) {
      const isCoprime = rank % 2 !== 0;
      for (const first of candidates) {
        const other = leadOf(first);
        if (minimal.some((kept) => table.dividesLcm(kept, other, lead))) continue;
        minimal.push(other);
        if (!isCoprime) this.pairs.push({ first, second: index, lcm: table.lcm(other, lead) });
      }
    }

    this.basis = this.basis.filter((other) => !table.divides(lead, leadOf(other)));
    this.basis.push(index);
    this.leads[index] = lead;
  }

  /** The least degree of an lcm; Infinity if there is no pair. */
  leastDegree(): number {
    return this.pairs.reduce(
      (least, { lcm }) => Math.min(least, this.table.degrees[lcm]),
      Infinity,
    );
  }

  /** Removes and returns the pairs up to a degree. */
  take(degree: number): Pair[] {
    const isDue = ({ lcm }: Pair): boolean => this.table.degrees[lcm] <= degree;
    const due = this.pairs.filter(isDue);
    this.pairs = this.pairs.filter((pair) => !isDue(pair));
    return due;
  }
}
