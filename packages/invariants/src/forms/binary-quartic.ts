// The invariants of aX⁴ + bX³Y + cX²Y² + dXY³ + eY⁴. The two generate all others.
import { combination, type RingOperations } from '@hesse/arith/internal';
import { type Form, invariantI, invariantJ, requireForm } from '@hesse/poly/internal';

/**
 * The invariant I = 12ae − 3bd + c² of a binary quartic. Elsenhans's S₂ is 96·I.
 *
 * @throws InputError `wrong-degree`.
 * @example
 * binaryQuarticI(integers, { arity: 2, degree: 4, coefficients: [1n, 0n, 0n, 0n, 1n] }); // 12n
 */
export function binaryQuarticI<T>(ring: RingOperations<T>, f: Form<T>): T {
  requireForm(f, 2, 4);
  return invariantI(ring, f.coefficients);
}

/**
 * The invariant J = 72ace − 27ad² − 27b²e + 9bcd − 2c³ of a binary quartic. Elsenhans's T₂ is
 * 192·J, and the discriminant is (4I³ − J²)/27.
 *
 * @throws InputError `wrong-degree`.
 * @example
 * binaryQuarticJ(integers, { arity: 2, degree: 4, coefficients: [0n, 0n, 1n, 0n, 0n] }); // -2n
 */
export function binaryQuarticJ<T>(ring: RingOperations<T>, f: Form<T>): T {
  requireForm(f, 2, 4);
  return invariantJ(ring, f.coefficients);
}

/** The partial derivatives of J by a, b, c, d and e. */
export function gradientOfJ<T>(ring: RingOperations<T>, f: Form<T>): T[] {
  const [a, b, c, d, e] = f.coefficients;
  return [
    combination(ring, [72, c, e], [-27, d, d]),
    combination(ring, [9, c, d], [-54, b, e]),
    combination(ring, [72, a, e], [9, b, d], [-6, c, c]),
    combination(ring, [9, b, c], [-54, a, d]),
    combination(ring, [72, a, c], [-27, b, b]),
  ];
}
