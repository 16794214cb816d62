import { InputError, LimitError, range } from '@hesse/arith/internal';
import type { Monomial } from '@hesse/poly';

/** The degrees of the 13 generators, in thirds. */
export const WEIGHTS: readonly number[] = [1, 2, 3, 3, 4, 4, 5, 5, 6, 6, 7, 7, 9];

/**
 * The names of Elsenhans's generators, in order.
 *
 * @example
 * ELSENHANS_NAMES.length; // 13
 */
// prettier-ignore
export const ELSENHANS_NAMES = [
  'I3', 'I6', 'I9a', 'I9b', 'I12a', 'I12b', 'I15a', 'I15b', 'I18a', 'I18b', 'I21a', 'I21b', 'I27',
] as const;

/**
 * The names of the Dixmier–Ohno invariants, in order.
 *
 * @example
 * DIXMIER_OHNO_NAMES.at(-1); // 'I27'
 */
// prettier-ignore
export const DIXMIER_OHNO_NAMES = [
  'I3', 'I6', 'I9', 'J9', 'I12', 'J12', 'I15', 'J15', 'I18', 'J18', 'I21', 'J21', 'I27',
] as const;

/**
 * Shioda's Poincaré series, in t = T³: the coefficients of its numerator, over the product of the
 * 1 − tʷ for the weights w of Dixmier's primary invariants.
 *
 * @example
 * POINCARE_SERIES.primaryWeights.map((weight) => 3 * weight); // [3, 6, 9, 12, 15, 18, 27]
 */
export const POINCARE_SERIES = {
  numerator: [1, 0, 0, 1, 1, 1, 2, 3, 2, 3, 4, 3, 4, 4, 3, 4, 3, 2, 3, 2, 1, 1, 1, 0, 0, 1],
  primaryWeights: [1, 2, 3, 4, 5, 6, 9],
} as const;

/** Dimensions up to this degree are far below 2^53. */
const MAX_SERIES_DEGREE = 3000;

/** @throws InputError `bad-degree`, or LimitError `degree-limit` above `limit`. */
export function checkDegree(degree: number, limit: number): void {
  if (!Number.isInteger(degree) || degree < 0) {
    throw new InputError('bad-degree', `expected a whole number as the degree, got ${degree}`);
  }
  if (degree > limit) {
    throw new LimitError('degree-limit', `degree ${degree} is over the limit of ${limit}`);
  }
}

/**
 * The dimension of the space of invariants of ternary quartics of one degree.
 *
 * @example
 * invariantDimension(54); // 1165
 */
export function invariantDimension(degree: number): number {
  checkDegree(degree, MAX_SERIES_DEGREE);
  if (degree % 3 !== 0) return 0;
  const series = range(degree / 3 + 1).map((k): number => POINCARE_SERIES.numerator[k] ?? 0);
  for (const weight of POINCARE_SERIES.primaryWeights) {
    for (let k = weight; k < series.length; k++) series[k] += series[k - weight];
  }
  return series[degree / 3];
}

/** The monomials of a given weight, by the exponent of the last variable, then the one before. */
export function weightedMonomials(weight: number, weights = WEIGHTS): Monomial[] {
  if (weights.length === 0) return weight === 0 ? [[]] : [];
  const [last, others] = [weights[weights.length - 1], weights.slice(0, -1)];
  return range(Math.floor(weight / last) + 1).flatMap((exponent) =>
    weightedMonomials(weight - exponent * last, others).map((head) => [...head, exponent]),
  );
}
