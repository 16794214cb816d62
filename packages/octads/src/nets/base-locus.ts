import {
  type Domain,
  dot,
  fractionFreeKernel,
  identityMatrix,
  type Matrix,
} from '@hesse/arith/internal';
import { type Form, linearForm, monomialForms, multiplyForms } from '@hesse/poly/internal';

/**
 * A basis of the linear functions on quartics that vanish on the ideal of three quadrics. There are
 * exactly 8 when the base locus is finite; for distinct points they span the evaluations there.
 */
export function baseFunctionals<T>(ring: Domain<T>, quadrics: readonly Form<T>[]): Matrix<T> {
  const multipliers = monomialForms(ring, 4, 2);
  return fractionFreeKernel(
    ring,
    quadrics.flatMap((q) => multipliers.map((m) => multiplyForms(ring, q, m).coefficients)),
  );
}

/** Row v holds the value of each functional on the cubic times variable v. */
export function valuesOnMultiples<T>(
  ring: Domain<T>,
  functionals: Matrix<T>,
  cubic: Form<T>,
): T[][] {
  return identityMatrix(ring, 4).map((variable) => {
    const { coefficients } = multiplyForms(ring, cubic, linearForm(variable));
    return functionals.map((functional) => dot(ring, functional, coefficients));
  });
}
