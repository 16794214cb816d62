import { clearDenominators, content, rational, type Rational } from '@hesse/arith/internal';
import type { Polynomial } from '../sparse/polynomial.js';
import { type Form, requireForm } from './form.js';
import { monomials } from './monomials.js';

/**
 * Writes f = scale·form, with coprime integer coefficients and scale > 0, so signs are kept.
 *
 * @example
 * integralForm(readForm('x/2 + y/3', { arity: 2, degree: 1 }).form).form.coefficients; // [3n, 2n]
 */
export function integralForm(f: Form<Rational>): { form: Form<bigint>; scale: Rational } {
  const { numerators, denominator } = clearDenominators(f.coefficients);
  const divisor = content(numerators) || 1n;
  return {
    form: { arity: f.arity, degree: f.degree, coefficients: numerators.map((n) => n / divisor) },
    scale: rational(divisor, denominator),
  };
}

/**
 * The form as a polynomial in the named variables.
 *
 * @example
 * const form = { arity: 2, degree: 2, coefficients: [1n, 0n, -3n] };
 * formatPolynomial(formToPolynomial(form, ['s', 't'])); // 's^2-3*t^2'
 */
export function formToPolynomial(
  f: Form<Rational> | Form<bigint>,
  variables: readonly string[],
): Polynomial {
  requireForm(f, variables.length);
  const terms = monomials(f.arity, f.degree).map((exponents, k) => {
    const c = f.coefficients[k];
    return { exponents, coefficient: typeof c === 'bigint' ? rational(c) : c };
  });
  return { variables, terms: terms.filter(({ coefficient }) => coefficient.numerator !== 0n) };
}
