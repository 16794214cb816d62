import { ensure, type Field, InputError, scaleVector } from '@hesse/arith/internal';
import { leadingCoefficient, longDivision, polynomialRing, type Univariate } from './univariate.js';

/**
 * The quotient and remainder of f by g over a field.
 *
 * @throws InputError `division-by-zero`.
 */
export function divideWithRemainder<T>(
  field: Field<T>,
  f: Univariate<T>,
  g: Univariate<T>,
): { quotient: Univariate<T>; remainder: Univariate<T> } {
  if (g.length === 0) throw new InputError('division-by-zero', 'division by the zero polynomial');
  const inverse = field.inverse(leadingCoefficient(g));
  const division = longDivision(field, f, g, (c) => field.mul(c, inverse));
  ensure(division !== undefined, 'a field divides by every non-zero element');
  return division;
}

/** The multiple with leading coefficient 1; zero stays zero. */
export function monic<T>(field: Field<T>, f: Univariate<T>): Univariate<T> {
  return f.length === 0 ? f : scaleVector(field, field.inverse(leadingCoefficient(f)), f);
}

/** The monic gcd by Euclid's algorithm. Over the rationals `integerPolynomialGcd` is far faster. */
export function gcdOverField<T>(
  field: Field<T>,
  f: Univariate<T>,
  g: Univariate<T>,
): Univariate<T> {
  let [u, v] = [f, g];
  while (v.length > 0) [u, v] = [v, divideWithRemainder(field, u, v).remainder];
  return monic(field, u);
}

/** The monic gcd of f and g, not both zero, with the s and t of least degree in s·f + t·g = gcd. */
export function extendedGcd<T>(
  field: Field<T>,
  f: Univariate<T>,
  g: Univariate<T>,
): { gcd: Univariate<T>; s: Univariate<T>; t: Univariate<T> } {
  const ring = polynomialRing(field);
  let previous = [f, ring.one, ring.zero];
  let current = [g, ring.zero, ring.one];
  while (current[0].length > 0) {
    const { quotient } = divideWithRemainder(field, previous[0], current[0]);
    const next = previous.map((entry, k) => ring.sub(entry, ring.mul(quotient, current[k])));
    [previous, current] = [current, next];
  }
  const inverse = field.inverse(leadingCoefficient(previous[0]));
  const [gcd, s, t] = previous.map((entry) => scaleVector(field, inverse, entry));
  return { gcd, s, t };
}
