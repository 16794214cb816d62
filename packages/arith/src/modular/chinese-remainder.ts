import { modularInverse } from '../integers/gcd.js';
import { mod } from '../integers/integer.js';
import { requireShape } from '../matrices/matrix.js';

/** A list of integers, known modulo one number. The values lie in [0, modulus). */
export interface Residues {
  readonly values: readonly bigint[];
  readonly modulus: bigint;
}

/**
 * The list that agrees with both, modulo the product of their coprime moduli.
 * It is fastest with the smaller modulus second.
 *
 * @throws InputError `wrong-length`, or `division-by-zero` if the moduli are not coprime.
 * @example
 * chineseRemainder({ values: [2n], modulus: 5n }, { values: [1n], modulus: 3n }).values; // [7n]
 */
export function chineseRemainder(first: Residues, second: Residues): Residues {
  requireShape([first.values, second.values]);
  const inverse = modularInverse(first.modulus, second.modulus);
  return {
    modulus: first.modulus * second.modulus,
    values: first.values.map((value, i) => {
      const correction = (second.values[i] - (value % second.modulus)) * inverse;
      return value + first.modulus * mod(correction, second.modulus);
    }),
  };
}
