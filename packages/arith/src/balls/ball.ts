import { binaryExponent, powerOfTwo, scaleDouble, splitDouble } from '../doubles.js';
import { bitLength, shift } from '../integers/integer.js';
import { dyadic, type Rational } from '../rationals/rational.js';

/**
 * An enclosure of one real or complex number x:  |x − (re + i·im)·2^exponent| ≤ radius·2^exponent.
 *
 * When `real` is set, x is proved real and `im` is 0, so the ball is an interval.
 */
export interface Ball {
  readonly re: bigint;
  readonly im: bigint;
  readonly exponent: number;
  /** Zero, or from 1 to about 2^32: an operation drops the bits that the radius makes worthless. */
  readonly radius: number;
  readonly real: boolean;
}

/**
 * Radii are computed in doubles, a few roundings of 2^−53 at a time. Multiplying by `UP` or `DOWN`
 * afterwards more than undoes 30 such roundings, and so gives a true bound.
 */
export const UP = 1 + 2 ** -48;
export const DOWN = 1 - 2 ** -48;

/** Every ball is made here, so that all have one shape in memory. */
export function ball(
  re: bigint,
  im: bigint,
  exponent: number,
  radius: number,
  real: boolean,
): Ball {
  return { re, im, exponent, radius: radius > 0 && radius < 1 ? 1 : radius, real };
}

/** Exactly the number (re + i·im)·2^exponent. */
export function exactBall(re: bigint, im = 0n, exponent = 0): Ball {
  return ball(re, im, exponent, 0, im === 0n);
}

/** Exactly the number (re + i·im)·2^exponent, for finite doubles. */
export function ballFromDoubles(re: number, im = 0, exponent = 0): Ball {
  const [x, y] = [splitDouble(re), splitDouble(im)];
  const unit = im === 0 ? x.exponent : re === 0 ? y.exponent : Math.min(x.exponent, y.exponent);
  return exactBall(
    shift(x.mantissa, x.exponent - unit),
    shift(y.mantissa, y.exponent - unit),
    unit + exponent,
  );
}

/** The disc about 0 of radius bound·2^exponent. Adding it to a ball widens that ball. */
export function errorBall(bound: number, exponent: number, real = false): Ball {
  if (bound === 0) return exactBall(0n);
  const places = binaryExponent(bound) - 30;
  return ball(0n, 0n, exponent + places, scaleDouble(bound, -places), real);
}

/** A complex number (re + i·im)·2^exponent in doubles, free of their limited range. */
export interface ScaledComplex {
  readonly re: number;
  readonly im: number;
  readonly modulus: number;
  readonly exponent: number;
}

/** Mantissas below this convert directly; their squares and products stay far from overflow. */
const DIRECT_LIMIT = 2 ** 480;

/**
 * The centre in doubles. Each part, and the modulus, errs by at most 2^−51 of the modulus,
 * which is 0 or from 1 to 2^481.
 */
export function approximateCentre(a: Ball): ScaledComplex {
  let re = Number(a.re);
  let im = a.real ? 0 : Number(a.im);
  let exponent = a.exponent;
  if (Math.abs(re) > DIRECT_LIMIT || Math.abs(im) > DIRECT_LIMIT) {
    const places = Math.max(bitLength(a.re), bitLength(a.im)) - 64;
    re = Number(shift(a.re, -places));
    im = Number(shift(a.im, -places));
    exponent += places;
  }
  return { re, im, modulus: Math.sqrt(re * re + im * im), exponent };
}

/**
 * The centre as two doubles, for drawing and heuristics. It may overflow or underflow.
 *
 * @example
 * ballToDoubles(ballField(64).fromRational(rational(3n, 4n))).re; // 0.75
 */
export function ballToDoubles(a: Ball): { re: number; im: number } {
  const { re, im, exponent } = approximateCentre(a);
  return { re: scaleDouble(re, exponent), im: scaleDouble(im, exponent) };
}

/** An upper bound of x·2^k, for x = 0 or 2^−60 ≤ x ≤ 2^600. It never underflows to 0. */
export function scaleUp(x: number, k: number): number {
  return x === 0 ? 0 : x * powerOfTwo(Math.max(k, -900));
}

/** The centre, as an exact ball. */
export function centre(a: Ball): Ball {
  return exactBall(a.re, a.im, a.exponent);
}

export function isExactZero(a: Ball): boolean {
  return a.radius === 0 && a.re === 0n && a.im === 0n;
}

export function conjugate(a: Ball): Ball {
  return a.real ? a : ball(a.re, -a.im, a.exponent, a.radius, false);
}

/** The real part. Of a number that is known to be real, this is its enclosure as an interval. */
export function realPart(a: Ball): Ball {
  return a.real ? a : ball(a.re, 0n, a.exponent, a.radius, true);
}

export function imaginaryPart(a: Ball): Ball {
  return a.real ? exactBall(0n) : ball(a.im, 0n, a.exponent, a.radius, true);
}

export function timesI(a: Ball): Ball {
  return ball(-a.im, a.re, a.exponent, a.radius, false);
}

export function timesPowerOfTwo(a: Ball, k: number): Ball {
  return ball(a.re, a.im, a.exponent + k, a.radius, a.real);
}

/**
 * Rational bounds of the real part.
 *
 * @example
 * const { upper } = realBounds(ballRoot(ballField(64), ballField(64).fromInteger(2)));
 * compareRationals(upper, rational(3n, 2n)); // -1
 */
export function realBounds(a: Ball): { lower: Rational; upper: Rational } {
  const radius = BigInt(Math.ceil(a.radius));
  return { lower: dyadic(a.re - radius, a.exponent), upper: dyadic(a.re + radius, a.exponent) };
}
