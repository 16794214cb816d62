import { type Rational, rational } from '@hesse/arith';
import type { Univariate } from '../univariate/univariate.js';
import type { Sparse } from './sparse.js';

/** A polynomial over the rationals, with the names of its variables: what is read and printed. */
export interface Polynomial {
  readonly variables: readonly string[];
  readonly terms: Sparse<Rational>;
}

/** The polynomial Σ coefficients[k]·variable^k. */
export function univariateToPolynomial(
  coefficients: Univariate<bigint | Rational>,
  variable: string,
): Polynomial {
  const terms = coefficients
    .map((c, k) => ({ exponents: [k], coefficient: typeof c === 'bigint' ? rational(c) : c }))
    .filter(({ coefficient }) => coefficient.numerator !== 0n);
  return { variables: [variable], terms: terms.reverse() };
}
