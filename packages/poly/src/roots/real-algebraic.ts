import {
  type Ball,
  type BallField,
  ballField,
  ballSign,
  compareRationals,
  excludesZero,
  type OrderedRing,
  type Rational,
  rationals,
  type Sign,
  withRisingPrecision,
} from '@hesse/arith/internal';
import { integerPolynomialGcd } from '../univariate/integer-gcd.js';
import { signAt, tryDivide } from '../univariate/integer-polynomial.js';
import { evaluate, integerPolynomials, type Univariate } from '../univariate/univariate.js';
import type { RealRoot } from './real-roots.js';
import { realRootBall, refineRoot } from './refinement.js';

type Integral = Univariate<bigint>;

/** The ordered ring Z[θ] of a real algebraic number θ. The polynomial f stands for f(θ). */
export interface RealAlgebraicRing extends OrderedRing<Integral> {
  readonly root: RealRoot;
  /** An enclosure of f(θ). */
  toBall(field: BallField, f: Integral): Ball;
}

const FIRST_PRECISION = 128;

/**
 * Exact arithmetic and signs at a real root. Elements are not reduced, so the polynomial of the
 * root need be neither monic nor irreducible.
 *
 * @example
 * realAlgebraicRing(isolateRealRoots([-2n, 0n, 1n])[1]).sign([-7n, 5n]); // 1
 */
export function realAlgebraicRing(root: RealRoot): RealAlgebraicRing {
  let narrowest = root;
  const toBall = (field: BallField, f: Integral): Ball => {
    narrowest = refineRoot(narrowest, field.precision);
    const coefficients = f.map((c) => field.fromInteger(c));
    return evaluate(field, coefficients, realRootBall(field, narrowest));
  };
  const sign = (f: Integral): Sign => {
    if (f.length === 0 || tryDivide(f, root.polynomial) !== undefined) return 0;
    const first = toBall(ballField(FIRST_PRECISION), f);
    if (excludesZero(first)) return ballSign(first);
    const { polynomial, lower, upper } = narrowest;
    if (rationals.equals(lower, upper)) return signAt(f, lower);
    // The gcd is square-free, and θ is the only root that it can have in the interval.
    const common = integerPolynomialGcd(f, polynomial);
    if (signAt(common, lower) !== signAt(common, upper)) return 0;
    return withRisingPrecision(2 * FIRST_PRECISION, (field) => ballSign(toBall(field, f)));
  };
  const { zero, one, add, sub, mul, neg, fromInteger } = integerPolynomials;
  const isZero = (f: Integral): boolean => sign(f) === 0;
  const equals = (f: Integral, g: Integral): boolean => isZero(sub(f, g));
  return { zero, one, add, sub, mul, neg, fromInteger, isZero, equals, sign, root, toBall };
}

/** A rational number as the root of a linear polynomial. */
export function rationalAsRoot(value: Rational): RealRoot {
  return { polynomial: [-value.numerator, value.denominator], lower: value, upper: value };
}

/** The sign of a − b, exactly. */
export function compareRealRoots(a: RealRoot, b: RealRoot): Sign {
  if (compareRationals(a.upper, b.lower) < 0) return -1;
  if (compareRationals(a.lower, b.upper) > 0) return 1;
  const { sign } = realAlgebraicRing(a);
  const against = (end: Rational): Sign => sign(rationalAsRoot(end).polynomial);
  if (rationals.equals(b.lower, b.upper)) return against(b.lower);
  if (against(b.lower) <= 0) return -1;
  if (against(b.upper) >= 0) return 1;
  // Inside its interval, the polynomial of b changes sign at b alone.
  const side = sign(b.polynomial);
  return side === 0 ? 0 : side === signAt(b.polynomial, b.lower) ? -1 : 1;
}
