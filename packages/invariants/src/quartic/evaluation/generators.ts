import { InputError } from '@hesse/arith';
import type { Form } from '@hesse/poly';
import { auxiliaryInvariants } from './auxiliary.js';
import { integralFromAuxiliary } from './integral.generated.js';

/**
 * The 13 Dixmier–Ohno invariants in the integral normalisation, from the 15 integer coefficients of
 * a quartic in lexicographic order. The last is the discriminant. This is the fastest entry point.
 *
 * @throws InputError `wrong-length`.
 * @example
 * integralDixmierOhno([0n, 1n, 0n, 0n, 0n, 0n, 0n, 0n, 0n, 1n, 0n, 1n, 0n, 0n, 0n])[12]; // -823543n
 */
export function integralDixmierOhno(coefficients: readonly bigint[]): bigint[] {
  if (coefficients.length !== 15) {
    throw new InputError('wrong-length', `expected 15 coefficients, got ${coefficients.length}`);
  }
  return integralFromAuxiliary(auxiliaryInvariants(coefficients));
}

export function isSmooth(f: Form<bigint>): boolean {
  return integralDixmierOhno(f.coefficients)[12] !== 0n;
}
