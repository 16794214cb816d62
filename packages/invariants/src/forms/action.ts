import { dot, InputError, multiple, type RingOperations } from '@hesse/arith/internal';
import { coefficientOf, type Form, makeForm, type Monomial, monomials } from '@hesse/poly/internal';

/** The n with ∂^operator x^(operator + rest) = n·x^rest. */
export function fallingFactorial(operator: Monomial, rest: Monomial): bigint {
  let value = 1n;
  operator.forEach((order, k) => {
    for (let step = 1; step <= order; step++) value *= BigInt(rest[k] + step);
  });
  return value;
}

/**
 * The action a ⊢ b: each variable of a becomes a partial derivative, applied to b, with no division
 * by factorials. A contravariant acting on a covariant gives a covariant, and the other way round.
 * The degree of a is at most that of b.
 *
 * @example
 * const [a, b] = [readForm('x', { arity: 3, degree: 1 }), readForm('x^3+x*y*z', { arity: 3, degree: 3 })];
 * formatPolynomial(formToPolynomial(act(rationals, a.form, b.form), ['x', 'y', 'z'])); // '3*x^2+y*z'
 */
export function act<T>(ring: RingOperations<T>, a: Form<T>, b: Form<T>): Form<T> {
  if (a.arity !== b.arity || a.degree > b.degree) {
    throw new InputError(
      'wrong-degree',
      'a form acts on one in as many variables, and of no lower degree',
    );
  }
  return makeForm(b.arity, b.degree - a.degree, (rest) => {
    const derivatives = monomials(a.arity, a.degree).map((operator) => {
      const source = operator.map((order, k) => order + rest[k]);
      return multiple(ring, fallingFactorial(operator, rest), coefficientOf(b, source));
    });
    return dot(ring, a.coefficients, derivatives);
  });
}

/**
 * The number a ⊢ b, for forms of one degree.
 *
 * @example
 * const f = { arity: 2, degree: 2, coefficients: [1n, 0n, 1n] };
 * apolarPairing(integers, f, f); // 4n
 */
export function apolarPairing<T>(ring: RingOperations<T>, a: Form<T>, b: Form<T>): T {
  if (a.degree !== b.degree)
    throw new InputError('wrong-degree', 'paired forms must have one degree');
  return act(ring, a, b).coefficients[0];
}
