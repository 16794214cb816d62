import {
  findSemidefiniteMember,
  pencilAt,
  type Rational,
  rationals,
  type WeightedSquare,
  weightedSquares,
} from '@hesse/arith/internal';
import type { FormInput, FormReading } from '@hesse/poly';
import { squaresFromFactors } from './factored-squares.js';
import { type NegativeValue, type Positivity, positivity } from './positivity.js';

/** Whether a quartic is non-negative, with its certificate. */
export interface Nonnegativity {
  readonly rigour: 'exact';
  readonly input: FormReading;
  readonly nonnegative: boolean;
  /** Whether f is positive at every real point other than 0. */
  readonly positive: boolean;
  /** If f is not non-negative, a point that shows it. */
  readonly negative: NegativeValue | null;
  /**
   * The identity f = Σ weight·(form·v)², for v = (x², y², z², xy, xz, yz), with positive rational
   * weights. A positive quartic always has one. For one with real zeros `null` means that none was
   * found; some have none (Scheiderer, "Sums of squares of polynomials with rational coefficients").
   */
  readonly squares: readonly WeightedSquare<Rational>[] | null;
}

function rationalSquares(verdict: Positivity): WeightedSquare<Rational>[] | null {
  if (verdict.kind === 'negative-somewhere') return null;
  if (verdict.kind === 'positive')
    return weightedSquares(rationals, pencilAt(verdict.pencil, verdict.interior), 6);
  const factored = squaresFromFactors(verdict.input.polynomial);
  if (factored) return factored;
  const found = findSemidefiniteMember(verdict.pencil);
  return found ? weightedSquares(rationals, found.matrix, found.rank) : null;
}

/**
 * Whether a ternary quartic, smooth or not, is non-negative. The answer is exact, and comes with a
 * certificate that anyone can check in rational arithmetic, except for some quartics with real zeros.
 *
 * @example
 * checkNonnegative('x^4+y^4+z^4-3x^2yz').nonnegative; // false
 */
export function checkNonnegative(f: FormInput): Nonnegativity {
  const verdict = positivity(f);
  return {
    rigour: 'exact',
    input: verdict.input,
    nonnegative: verdict.kind !== 'negative-somewhere',
    positive: verdict.kind === 'positive',
    negative: verdict.kind === 'negative-somewhere' ? verdict.witness : null,
    squares: rationalSquares(verdict),
  };
}
