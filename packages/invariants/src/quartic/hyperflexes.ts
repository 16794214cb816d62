import { cross, type Field, rank } from '@hesse/arith/internal';
import { degree, type Form, formRing, gradient, makeForm, monomials } from '@hesse/poly/internal';
import { hessian } from '../forms/hessian.js';
import { flexScheme } from './symmetry/flexes.js';

/** The number of hyperflexes of a smooth integer quartic, over the algebraic closure of Q. */
export function countHyperflexes(f: Form<bigint>): number {
  return degree(flexScheme(f).hyperflexes);
}

/** Forms of degree 8 give all functions on the scheme of flexes, and the minors have degree 8. */
const STABLE_DEGREE = 16;

/**
 * The same in any characteristic above 7, where a field may be too small to project the flexes
 * apart. The Hessian H meets f twice at a hyperflex and once at any other flex, so f, H and the
 * minors of ∇f and ∇H cut out each hyperflex once. Their Hilbert function counts them.
 */
export function countHyperflexesOver<T>(field: Field<T>, f: Form<T>): number {
  const forms = formRing(field, 3);
  const h = hessian(field, f);
  const equations = [f, h, ...cross(forms, gradient(field, f), gradient(field, h))];
  const rows = equations.flatMap((equation) => {
    const rest = STABLE_DEGREE - equation.degree;
    return monomials(3, rest).map((_, index) => {
      const monomial = makeForm(3, rest, (_, place) => (place === index ? field.one : field.zero));
      return forms.mul(monomial, equation).coefficients;
    });
  });
  return monomials(3, STABLE_DEGREE).length - rank(field, rows);
}
