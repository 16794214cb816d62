// The invariants of aX⁴ + bX³Y + cX²Y² + dXY³ + eY⁴. Its discriminant is (4I³ − J²)/27.
import { combination, type RingOperations } from '@hesse/arith/internal';

/** The invariant I of a binary quartic, from its five coefficients. */
export function invariantI<T>(ring: RingOperations<T>, [a, b, c, d, e]: readonly T[]): T {
  return combination(ring, [12, a, e], [-3, b, d], [1, c, c]);
}

/** The invariant J of a binary quartic, from its five coefficients. */
export function invariantJ<T>(ring: RingOperations<T>, [a, b, c, d, e]: readonly T[]): T {
  const middle = combination(ring, [72, a, e], [9, b, d], [-2, c, c]);
  return combination(ring, [1, c, middle], [-27, a, d, d], [-27, b, b, e]);
}
