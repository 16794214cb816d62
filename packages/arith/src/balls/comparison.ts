import { binaryExponent } from '../doubles.js';
import type { Sign } from '../rings/ring.js';
import { approximateCentre, type Ball, DOWN, scaleUp, UP } from './ball.js';
import { decided } from './undecided.js';

/** The non-negative number value·2^exponent. */
export interface Bound {
  readonly value: number;
  readonly exponent: number;
}

/** An upper bound of |x| over the ball. */
export function modulusAbove(a: Ball): Bound {
  const { modulus, exponent } = approximateCentre(a);
  return { value: (modulus + scaleUp(a.radius, a.exponent - exponent)) * UP, exponent };
}

/** A lower bound of |x| over the ball; 0 if the ball may hold 0. */
export function modulusBelow(a: Ball): Bound {
  const { modulus, exponent } = approximateCentre(a);
  const value = (modulus * DOWN - scaleUp(a.radius, a.exponent - exponent)) * DOWN;
  return { value: Math.max(value, 0), exponent };
}

/**
 * Whether the enclosed number is proved non-zero.
 *
 * @example
 * const field = ballField(64);
 * const third = field.fromRational(rational(1n, 3n));
 * [excludesZero(third), excludesZero(field.sub(third, third))]; // [true, false]
 */
export function excludesZero(a: Ball): boolean {
  return modulusBelow(a).value > 0;
}

/** About log₂ of a bound, for heuristics; −Infinity for 0. */
export function log2Of({ value, exponent }: Bound): number {
  return Math.log2(value) + exponent;
}

/**
 * The sign of the real part. It is 0 only for an exact zero.
 *
 * @throws Undecided if the ball holds numbers of different signs.
 */
export function ballSign(a: Ball): Sign {
  if (a.re > a.radius) return 1;
  if (a.re < -a.radius) return -1;
  decided(a.radius === 0, 'the sign of a number');
  return 0;
}

/** An integer k for which every radius is at most 2^−k times the largest modulus in the list. */
export function relativeAccuracy(balls: readonly Ball[]): number {
  let radiusBits = -Infinity;
  let modulusBits = -Infinity;
  for (const a of balls) {
    if (a.radius > 0) radiusBits = Math.max(radiusBits, binaryExponent(a.radius) + a.exponent);
    const { value, exponent } = modulusBelow(a);
    if (value > 0) modulusBits = Math.max(modulusBits, binaryExponent(value) - 1 + exponent);
  }
  return radiusBits === -Infinity ? Infinity : modulusBits - radiusBits;
}
