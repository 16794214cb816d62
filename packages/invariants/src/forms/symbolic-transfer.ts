import {
  cross,
  dot,
  InputError,
  integers,
  multiple,
  product,
  range,
  type RingOperations,
  sum,
} from '@hesse/arith/internal';
import {
  coefficientOf,
  type Form,
  makeForm,
  monomialIndex,
  requireForm,
  sparseRing,
} from '@hesse/poly/internal';
import { fallingFactorial } from './action.js';

/**
 * The Clebsch transfer by differential operators. Each bracket [i, j] is the operator
 * (u i j) = det(u, ∇ᵢ, ∇ⱼ), and their product is applied to f(x₁, y₁, z₁)·f(x₂, y₂, z₂)·….
 * The copies of f count from 1, and each must occur deg f times.
 *
 * @example
 * const { form } = readForm('x^2+y^2-z^2', { arity: 3, degree: 2 });
 * const dual = clebschTransferByOperators(rationals, [[1, 2], [1, 2]], form);
 * formatPolynomial(formToPolynomial(dual, ['u', 'v', 'w'])); // '-8*u^2-8*v^2+8*w^2'
 */
export function clebschTransferByOperators<T>(
  ring: RingOperations<T>,
  brackets: readonly (readonly [number, number])[],
  f: Form<T>,
): Form<T> {
  requireForm(f, 3);
  const occurrences = brackets.flat();
  const copies = range(Math.max(...occurrences)).map((k) => k + 1);
  const isBalanced = copies.every(
    (copy) => occurrences.filter((k) => k === copy).length === f.degree,
  );
  if (!isBalanced || occurrences.length !== copies.length * f.degree) {
    throw new InputError(
      'bad-brackets',
      `expected each copy of f, counted from 1, in ${f.degree} brackets`,
    );
  }
  // Three variables for the line, then three derivatives for each copy.
  const symbols = sparseRing(integers, 3 * (copies.length + 1));
  const triples = [0, ...copies].map((k) => range(3).map((j) => symbols.variable(3 * k + j)));
  const operator = product(
    symbols,
    brackets.map(([i, j]) => dot(symbols, triples[0], cross(symbols, triples[i], triples[j]))),
  );
  return makeForm(3, brackets.length, (_, index) => {
    const terms = operator.filter(
      ({ exponents }) => monomialIndex(exponents.slice(0, 3)) === index,
    );
    const values = terms.map(({ exponents, coefficient }) => {
      const derivatives = copies.map((copy) => {
        const orders = exponents.slice(3 * copy, 3 * copy + 3);
        return multiple(ring, fallingFactorial(orders, [0, 0, 0]), coefficientOf(f, orders));
      });
      return multiple(ring, coefficient, product(ring, derivatives));
    });
    return sum(ring, values);
  });
}
