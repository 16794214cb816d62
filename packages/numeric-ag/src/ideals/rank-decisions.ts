import {
  dotDoubles,
  type Gap,
  InputError,
  LimitError,
  type NumericalSpan,
  numericalSpan,
} from '@hesse/arith/internal';
import { combinations, timesVariables } from './scaled-forms.js';

export const DEFAULT_TOLERANCE = 1e-10;

/** A rank is decided only if the singular values fall by this factor there. */
const LEAST_RATIO = 100;

/** The digits of a double carry no information below this. */
const ROUNDING = 1e-16;

function ratioOf({ kept, dropped }: Gap): number {
  return kept / Math.max(dropped, ROUNDING);
}

/** Decides numerical ranks, and remembers the narrowest gap. */
export class RankDecisions {
  gap: Gap = { kept: 1, dropped: 0 };

  constructor(readonly tolerance: number = DEFAULT_TOLERANCE) {
    if (!(tolerance >= 1e-15 && tolerance <= 0.01))
      throw new InputError(
        'bad-tolerance',
        `expected a tolerance from 1e-15 to 0.01, got ${tolerance}`,
      );
  }

  /** A value that is kept must stand clear of those dropped, and of the tolerance. */
  private isClear(gap: Gap): boolean {
    return ratioOf(gap) >= LEAST_RATIO && gap.kept > this.tolerance;
  }

  /** @throws LimitError `gap-too-small`. */
  accept({ kept, dropped }: Gap, what: string): void {
    const gap = { kept, dropped };
    if (!this.isClear(gap)) {
      const values = `a singular value of ${kept.toPrecision(2)} is kept and ${dropped.toPrecision(2)} is dropped`;
      const advice = 'give more digits, exact input or another tolerance';
      throw new LimitError(
        'gap-too-small',
        `cannot decide ${what}: at tolerance ${this.tolerance}, ${values}; ${advice}`,
        gap,
      );
    }
    if (ratioOf(gap) < ratioOf(this.gap)) this.gap = gap;
  }

  /** @throws LimitError `gap-too-small`. */
  span(
    vectors: readonly ArrayLike<number>[],
    width: number,
    what: string,
    tolerance = this.tolerance,
  ): NumericalSpan {
    const span = numericalSpan(vectors, width, tolerance);
    this.accept(span, what);
    return span;
  }

  /** The rank if its gap is clear, for a question that may be left open. */
  rankIfClear(vectors: readonly ArrayLike<number>[], width: number): number | undefined {
    const span = numericalSpan(vectors, width, this.tolerance);
    return this.isClear(span) ? span.rank : undefined;
  }

  /**
   * The minimal generators in degree d: the part of I_d that is orthogonal to every xᵢ·I_(d−1). The
   * two orthonormal bases carry magnified errors, so the threshold is the root of the tolerance.
   */
  newGenerators(
    piece: readonly Float64Array[],
    below: readonly Float64Array[],
    arity: number,
    d: number,
  ): Float64Array[] {
    const products = timesVariables(below, arity, d).map((f) => piece.map((g) => dotDoubles(f, g)));
    const old = this.span(
      products,
      piece.length,
      `the generators of degree ${d}`,
      Math.sqrt(this.tolerance),
    );
    return combinations(old.complement(), piece);
  }
}
