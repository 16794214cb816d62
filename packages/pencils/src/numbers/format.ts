import {
  formatMonomial,
  formatPolynomial,
  monomials,
  univariateToPolynomial,
} from '@hesse/poly/internal';
import { type ExactReal, isSurd } from './exact-real.js';
import type { ExactForm } from './real-zeros.js';

/** The text of a sum of terms, each already with its sign. */
function sumText(terms: readonly string[]): string {
  return terms.join('+').replaceAll('+-', '-') || '0';
}

/** The terms of x·factor: none, one, or one in brackets. */
function productTerms(x: ExactReal, factor: string): string[] {
  const terms = termsOf(x);
  if (terms.length === 0 || factor === '') return terms;
  if (terms.length > 1) return [`(${sumText(terms)})*${factor}`];
  return [`${terms[0]}*${factor}`.replace(/^(-?)1\*/, '$1')];
}

function termsOf(x: ExactReal): string[] {
  if (typeof x === 'bigint') return x === 0n ? [] : [`${x}`];
  if (!isSurd(x))
    return formatPolynomial(univariateToPolynomial(x.polynomial, 'θ')).split(/\+|(?=-)/);
  return [...termsOf(x.a), ...productTerms(x.b, `sqrt(${sumText(termsOf(x.radical.radicand))})`)];
}

/**
 * The text of a form in the parameters u, v, r, s, such as `(1+sqrt(2))*u^2-3*v^2`. The letter θ is
 * the `generator` of the component.
 */
export function formatExactForm({ arity, degree, coefficients }: ExactForm): string {
  const names = monomials(arity, degree).map((m) => formatMonomial(m, ['u', 'v', 'r', 's']));
  return sumText(coefficients.flatMap((c, k) => productTerms(c, names[k])));
}

/**
 * The text of an exact number, such as `1-2*sqrt(3)`.
 *
 * @example
 * const [point] = intersectQuadrics('x^2+y^2=2', 'x^2+z^2=2').singularPoints;
 * point.map(formatExactReal); // ['sqrt(2)', '0', '0', '1']
 */
export function formatExactReal(x: ExactReal): string {
  return sumText(termsOf(x));
}
