// The invariants of aX⁴ + bX³Y + cX²Y² + dXY³ + eY⁴. The two generate all others.
import { multiple, product, type RingOperations, sum } from '@hesse/arith/internal';
import type { Form } from '@hesse/poly';

/** The sum of terms n·a·b·…. */
function combination<T>(ring: RingOperations<T>, terms: readonly [number, ...T[]][]): T {
  const values = terms.map(([n, ...factors]) => multiple(ring, n, product(ring, factors)));
  return sum(ring, values);
}

/**
 * The invariant I = 12ae − 3bd + c² of a binary quartic. Elsenhans's S₂ is 96·I.
 *
 * @example
 * binaryQuarticI(integers, { arity: 2, degree: 4, coefficients: [1n, 0n, 0n, 0n, 1n] }); // 12n
 */
export function binaryQuarticI<T>(ring: RingOperations<T>, f: Form<T>): T {
  const [a, b, c, d, e] = f.coefficients;
  // prettier-ignore
  return combination(ring, [[12, a, e], [-3, b, d], [1, c, c]]);
}

/**
 * The invariant J = 72ace − 27ad² − 27b²e + 9bcd − 2c³ of a binary quartic. Elsenhans's T₂ is
 * 192·J, and the discriminant is (4I³ − J²)/27.
 *
 * @example
 * binaryQuarticJ(integers, { arity: 2, degree: 4, coefficients: [0n, 0n, 1n, 0n, 0n] }); // -2n
 */
export function binaryQuarticJ<T>(ring: RingOperations<T>, f: Form<T>): T {
  const [a, b, c, d, e] = f.coefficients;
  // prettier-ignore
  return combination(ring, [[72, a, c, e], [-27, a, d, d], [-27, b, b, e], [9, b, c, d], [-2, c, c, c]]);
}

/** The partial derivatives of J by a, b, c, d and e. */
export function gradientOfJ<T>(ring: RingOperations<T>, f: Form<T>): T[] {
  const [a, b, c, d, e] = f.coefficients;
  // prettier-ignore
  return [
    combination(ring, [[72, c, e], [-27, d, d]]),
    combination(ring, [[9, c, d], [-54, b, e]]),
    combination(ring, [[72, a, e], [9, b, d], [-6, c, c]]),
    combination(ring, [[9, b, c], [-54, a, d]]),
    combination(ring, [[72, a, c], [-27, b, b]]),
  ];
}
