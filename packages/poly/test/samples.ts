import { integers } from '@hesse/arith';
import fc from 'fast-check';
import { integerOf } from '../../arith/test/arbitraries.js';
import { makeForm, monomials, parsePolynomial, univariate } from '../src/internal.js';

/** The integer coefficients of a polynomial in one variable. */
export function inX(text: string) {
  const { terms } = parsePolynomial(text, { variables: ['x'] });
  const coefficients = Array<bigint>((terms[0]?.exponents[0] ?? -1) + 1).fill(0n);
  for (const { exponents, coefficient } of terms)
    coefficients[exponents[0]] = coefficient.numerator;
  return coefficients;
}

/** Many zero and small coefficients make degenerate cases common. */
const coefficient = fc.oneof(fc.constant(0n), integerOf(1), integerOf(40));

export const anyUnivariate = fc
  .array(coefficient, { maxLength: 7 })
  .map((c) => univariate(integers, c));
export const nonconstant = anyUnivariate.filter((f) => f.length > 1);

export function formOf(arity: number, degree: number) {
  const { length } = monomials(arity, degree);
  return fc
    .array(integerOf(3), { minLength: length, maxLength: length })
    .map((c) => makeForm(arity, degree, (_, k) => c[k]));
}
