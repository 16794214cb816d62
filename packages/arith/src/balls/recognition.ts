import { bitLength, floorDivide } from '../integers/integer.js';
import type { Rational } from '../rationals/rational.js';
import { simplestBetween } from '../rationals/simplest.js';
import type { BallField } from './arithmetic.js';
import { type Ball, realBounds, realPart } from './ball.js';
import { excludesZero, relativeAccuracy } from './comparison.js';
import { decided } from './undecided.js';

/** Whether two lists of balls may enclose the same numbers. "No" is proved. */
export function mayBeEqual(field: BallField, a: readonly Ball[], b: readonly Ball[]): boolean {
  return a.length === b.length && a.every((x, k) => !excludesZero(field.sub(x, b[k])));
}

/** Whether two triples of balls may enclose one projective point. "No" is proved. */
export function mayBeProportional(
  field: BallField,
  u: readonly Ball[],
  v: readonly Ball[],
): boolean {
  return [1, 2, 0].every(
    (j, i) => !excludesZero(field.sub(field.mul(u[i], v[j]), field.mul(u[j], v[i]))),
  );
}

/**
 * The number in the ball, which the caller knows to be an integer.
 *
 * @throws Undecided if the ball holds several.
 */
export function integerInBall(a: Ball): bigint {
  const { lower, upper } = realBounds(a);
  const greatest = floorDivide(upper.numerator, upper.denominator);
  decided(
    greatest === -floorDivide(-lower.numerator, lower.denominator),
    'which integer a number is',
  );
  return greatest;
}

/** A guess must be this many bits simpler than chance would make it. */
const CONFIDENCE_BITS = 16;

/**
 * A guess at the number in the ball, which the caller knows to be rational: the simplest fraction
 * there. It is right once the ball is narrow enough, but only an exact check can prove that.
 *
 * @throws Undecided if the fraction is no simpler than any ball of this width would hold.
 */
export function guessRational(a: Ball): Rational {
  const { lower, upper } = realBounds(a);
  const guess = simplestBetween(lower, upper);
  const size = bitLength(guess.numerator) + bitLength(guess.denominator) + CONFIDENCE_BITS;
  decided(
    guess.numerator === 0n || size < relativeAccuracy([realPart(a)]),
    'which fraction a number is',
  );
  return guess;
}
