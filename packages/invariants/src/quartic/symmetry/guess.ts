import {
  type Ball,
  bitLength,
  clearDenominators,
  excludesZero,
  imaginaryPart,
  type Rational,
  realBounds,
  simplestBetween,
} from '@hesse/arith/internal';

/** A fraction this many bits simpler than chance would give is worth an exact test. */
const SURPRISE_BITS = 12;

/**
 * Integers proportional to the simplest fractions in the balls, if each ball holds a remarkably
 * simple one. This is only a guess, for the caller to verify.
 */
export function guessIntegers(balls: readonly Ball[]): bigint[] | undefined {
  if (balls.some((ball) => excludesZero(imaginaryPart(ball)))) return undefined;
  const fractions: Rational[] = [];
  for (const ball of balls) {
    const { lower, upper } = realBounds(ball);
    const fraction = simplestBetween(lower, upper);
    const accuracy = -Math.log2(ball.radius) - ball.exponent;
    if (2 * bitLength(fraction.denominator) + SURPRISE_BITS > accuracy) return undefined;
    fractions.push(fraction);
  }
  return clearDenominators(fractions).numerators;
}
