import { determinantByMinors, type RingOperations } from '@hesse/arith/internal';
import { type Form, formRing, gradient } from '@hesse/poly/internal';

/**
 * The determinant of the second derivatives of a form of degree at least 2.
 *
 * @example
 * const { form } = readForm('x^3+y^3+z^3', { arity: 3, degree: 3 });
 * formatPolynomial(formToPolynomial(hessian(rationals, form), ['x', 'y', 'z'])); // '216*x*y*z'
 */
export function hessian<T>(ring: RingOperations<T>, f: Form<T>): Form<T> {
  const secondDerivatives = gradient(ring, f).map((partial) => gradient(ring, partial));
  return determinantByMinors(formRing(ring, f.arity), secondDerivatives);
}
