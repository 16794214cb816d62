// The affine chart (p, q) = (x/z, y/z), in which the paper works.
import {
  clearDenominators,
  primitiveVector,
  type Rational,
  rational,
  rationals,
} from '@hesse/arith/internal';
import {
  collectTerms,
  type Form,
  formatPolynomial,
  formToPolynomial,
  type Polynomial,
  polynomialGcd,
  type Sparse,
  sparseRing,
} from '@hesse/poly/internal';

export const CHART = ['p', 'q'];

/** A quotient of coprime polynomials. */
export interface RationalFunction {
  readonly numerator: Polynomial;
  readonly denominator: Polynomial;
}

/** The polynomial f(p, q, 1). */
export function dehomogenise(f: Form<bigint>): Sparse<Rational> {
  const { terms } = formToPolynomial(f, [...CHART, 'z']);
  return collectTerms(
    rationals,
    terms.map(({ exponents, coefficient }) => ({ exponents: exponents.slice(0, 2), coefficient })),
  );
}

/** The quotient of two forms in lowest terms, with coprime integer coefficients. */
export function chartQuotient(above: Form<bigint>, below: Form<bigint>): RationalFunction {
  const ring = sparseRing(rationals, 2);
  const named = (terms: Sparse<Rational>): Polynomial => ({ variables: CHART, terms });
  const parts = [above, below].map(dehomogenise);
  const common = polynomialGcd(named(parts[0]), named(parts[1]), { variables: CHART }).terms;
  const [top, bottom] = parts.map((part) => ring.divideExactly(part, common));
  const [lead] = primitiveVector(
    clearDenominators([...bottom, ...top].map(({ coefficient }) => coefficient)).numerators,
  );
  const unit = ring.constant(rationals.div(rational(lead), bottom[0].coefficient));
  return { numerator: named(ring.mul(unit, top)), denominator: named(ring.mul(unit, bottom)) };
}

/** The text of a polynomial, fit to be a factor in an equation. */
export function bracketed(f: Polynomial): string {
  return `(${formatPolynomial(f)})`;
}
