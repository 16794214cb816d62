import { determinantByMinors, type RingOperations } from '@hesse/arith';
import { type Form, formRing, gradient } from '@hesse/poly';

/** The determinant of the second derivatives of a form of degree at least 2. */
export function hessian<T>(ring: RingOperations<T>, f: Form<T>): Form<T> {
  const secondDerivatives = gradient(ring, f).map((partial) => gradient(ring, partial));
  return determinantByMinors(formRing(ring, f.arity), secondDerivatives);
}
