import { determinantByMinors, InputError, type RingOperations } from '@hesse/arith/internal';
import { type Form, formRing, secondDerivatives } from '@hesse/poly/internal';

/**
 * The determinant of the second derivatives of a form of degree at least 2.
 *
 * @throws InputError `wrong-degree`.
 * @example
 * const { form } = readForm('x^3+y^3+z^3', { arity: 3, degree: 3 });
 * formatPolynomial(formToPolynomial(hessian(rationals, form), ['x', 'y', 'z'])); // '216*x*y*z'
 */
export function hessian<T>(ring: RingOperations<T>, f: Form<T>): Form<T> {
  if (f.degree < 2) {
    throw new InputError(
      'wrong-degree',
      `expected a form of degree at least 2, got degree ${f.degree}`,
    );
  }
  return determinantByMinors(formRing(ring, f.arity), secondDerivatives(ring, f));
}
