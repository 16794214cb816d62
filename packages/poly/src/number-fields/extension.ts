import { type Field, fieldOf, scaleVector } from '@hesse/arith/internal';
import { divideWithRemainder, extendedGcd } from '../univariate/euclid.js';
import { polynomialRing, type Univariate } from '../univariate/univariate.js';

/** The field K[x]/(f), for f irreducible over any field K. Its elements are the remainders by f. */
export function extensionField<T>(base: Field<T>, f: Univariate<T>): Field<Univariate<T>> {
  const ring = polynomialRing(base);
  return fieldOf(
    { ...ring, mul: (a, b) => divideWithRemainder(base, ring.mul(a, b), f).remainder },
    (a) =>
      a.length <= 1
        ? scaleVector(base, base.inverse(a[0] ?? base.zero), ring.one)
        : extendedGcd(base, a, f).s,
  );
}
