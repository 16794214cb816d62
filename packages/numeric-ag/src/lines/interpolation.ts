// The ideal of a union of lines, degree by degree: I_d is the kernel of evaluation at d + 1 points of
// each line. No step feeds on the errors of another, as intersecting ideals in turn would.
import { binomial, LimitError, range } from '@hesse/arith/internal';

export const MAX_MONOMIALS = 4000;

export interface GradedPiece<Generator> {
  /** The value of the Hilbert function. */
  readonly value: number;
  /** The minimal generators of this degree, if they were asked for, and how many there are. */
  readonly generators: readonly Generator[];
  readonly generatorCount: number;
}

/** Linear algebra on N distinct lines, exact or numerical. */
export interface Interpolator<Generator> {
  readonly arity: number;
  readonly lineCount: number;
  /** The piece of degree 1, then 2, and so on. */
  nextPiece(degree: number): GradedPiece<Generator>;
  /** Whether a hyperplane cuts N points that impose independent conditions in this degree. */
  hasIndependentSection(degree: number): boolean;
  /**
   * The rank of θ_d, which compares forms on the lines where these meet. It is at most `bound`, and
   * if it is less, any upper bound that shows so will do.
   */
  gluingRank(degree: number, bound: number): number | undefined;
}

export interface Interpolation<Generator> {
  /** The Hilbert function up to the regularity, beyond which it rises by N at each degree. */
  readonly values: readonly number[];
  readonly generatorDegrees: readonly number[];
  readonly generators: readonly Generator[];
  readonly seminormal: 'yes' | 'no' | 'undecided';
}

/**
 * Stops at the first m for which a section Γ has HF_Γ(m − 1) = N, and HF(m) − HF(m − 1) = N. Then the
 * ideal is m-regular, so it has no later generator. N lines are N-regular (Derksen and Sidman, 2002).
 *
 * The seminormalisation is the kernel of θ (Orecchia), and the rank of θ_d rises with d to at most
 * N·(d + 1) − HP(d). So if it has the lines' Hilbert function up to degree m, it has it for ever.
 *
 * @throws LimitError `degree-limit`.
 */
export function interpolate<Generator>(
  interpolator: Interpolator<Generator>,
): Interpolation<Generator> {
  const { arity, lineCount } = interpolator;
  const values = [1];
  const pieces: GradedPiece<Generator>[] = [];
  let seminormal: Interpolation<Generator>['seminormal'] = 'yes';
  for (let d = 1; d <= lineCount; d++) {
    if (binomial(arity - 1 + d, d) > MAX_MONOMIALS) {
      const message = `the ideal needs forms of degree ${d}, which have over ${MAX_MONOMIALS} coefficients`;
      throw new LimitError('degree-limit', message);
    }
    pieces.push(interpolator.nextPiece(d));
    values.push(pieces[d - 1].value);
    const deficit = lineCount * (d + 1) - values[d];
    if (seminormal !== 'no' && deficit > 0) {
      const rank = interpolator.gluingRank(d, deficit);
      if (rank !== deficit) seminormal = rank !== undefined && rank < deficit ? 'no' : 'undecided';
    }
    if (values[d] - values[d - 1] === lineCount && interpolator.hasIndependentSection(d - 1)) break;
  }
  return {
    values,
    generatorDegrees: pieces.flatMap(({ generatorCount }, k) => range(generatorCount).fill(k + 1)),
    generators: pieces.flatMap(({ generators }) => generators),
    seminormal,
  };
}
