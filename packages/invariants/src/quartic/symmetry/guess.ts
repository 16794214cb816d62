import {
  type Ball,
  clearDenominators,
  excludesZero,
  guessRational,
  imaginaryPart,
  Undecided,
} from '@hesse/arith/internal';

/**
 * Integers proportional to the simplest fractions in the balls, if each ball holds a remarkably
 * simple one. This is only a guess, for the caller to verify.
 */
export function guessIntegers(balls: readonly Ball[]): bigint[] | undefined {
  if (balls.some((ball) => excludesZero(imaginaryPart(ball)))) return undefined;
  try {
    return clearDenominators(balls.map(guessRational)).numerators;
  } catch (error) {
    if (error instanceof Undecided) return undefined;
    throw error;
  }
}
