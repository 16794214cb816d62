// The Clebsch transfer turns an invariant of binary forms into a contravariant of ternary forms:
// its value at the line ux + vy + wz = 0 is the invariant of the form restricted to that line.
import {
  binomial,
  type Domain,
  multiple,
  range,
  type RingOperations,
  transpose,
} from '@hesse/arith/internal';
import {
  coefficientOf,
  type Form,
  formRing,
  interpolate,
  makeForm,
  requireForm,
  restrictForm,
} from '@hesse/poly/internal';

/** A homogeneous invariant of binary forms, as a formula over any ring. */
export type BinaryInvariant = <U>(ring: RingOperations<U>, binary: Form<U>) => U;

/** The binary form f(wX, wY, −uX − vY), whose coefficients are forms in u, v, w. */
export function onGenericLine<T>(ring: RingOperations<T>, f: Form<T>): Form<Form<T>> {
  return makeForm(2, f.degree, ([i, j]) =>
    makeForm(3, f.degree, ([u, v]) => {
      if (u > i || v > j) return ring.zero;
      const factor = (-1n) ** BigInt(u + v) * binomial(u + v, u);
      return multiple(ring, factor, coefficientOf(f, [i - u, j - v, u + v]));
    }),
  );
}

/** The contravariant C, from the value w^(order of C)·C of an invariant on the generic line. */
export function fromGenericLine<T>(value: Form<T>): Form<T> {
  const order = value.degree / 2;
  return makeForm(3, order, ([u, v, w]) => coefficientOf(value, [u, v, w + order]));
}

/**
 * The Clebsch transfer of an invariant of binary forms to a ternary form. It never divides.
 *
 * @example
 * const { form } = readForm('x^4+y^4+z^4', { arity: 3, degree: 4 });
 * const transfer = clebschTransfer(rationals, binaryQuarticI, form);
 * formatPolynomial(formToPolynomial(transfer, ['u', 'v', 'w'])); // '12*u^4+12*v^4+12*w^4'
 */
export function clebschTransfer<T>(
  ring: RingOperations<T>,
  invariant: BinaryInvariant,
  f: Form<T>,
): Form<T> {
  requireForm(f, 3);
  return fromGenericLine(invariant(formRing(ring, 3), onGenericLine(ring, f)));
}

/** A formula that runs here on the degrees of its arguments gives its own degree. */
const degrees: RingOperations<number> = {
  zero: -Infinity,
  one: 0,
  add: (m, n) => Math.max(m, n),
  sub: (m, n) => Math.max(m, n),
  mul: (m, n) => m + n,
  neg: (n) => n,
  fromInteger: () => 0,
};

/**
 * The same contravariant from its values on a grid of lines (u : v : 1), as in section 4 of
 * Elsenhans's paper. Its order is half the product of the degrees of the invariant and of f, and
 * must be below the characteristic.
 *
 * @example
 * const { form } = readForm('x^4+y^4+z^4', { arity: 3, degree: 4 });
 * const transfer = clebschTransferByInterpolation(rationals, binaryQuarticI, form);
 * formatPolynomial(formToPolynomial(transfer, ['u', 'v', 'w'])); // '12*u^4+12*v^4+12*w^4'
 */
export function clebschTransferByInterpolation<T>(
  ring: Domain<T>,
  invariant: BinaryInvariant,
  f: Form<T>,
): Form<T> {
  requireForm(f, 3);
  const generic = makeForm(2, f.degree, () => 1);
  const order = (f.degree * invariant(degrees, generic)) / 2;
  const { zero, one, neg } = ring;
  const nodes = range(order + 1).map((n) => ring.fromInteger(n));
  const valueAt = (u: T, v: T): T => {
    const spanningPoints = [
      [one, zero, neg(u)],
      [zero, one, neg(v)],
    ];
    return invariant(ring, restrictForm(ring, f, spanningPoints));
  };
  const coefficients = (values: readonly T[]): T[] => {
    const polynomial = interpolate(ring, nodes, values);
    return nodes.map((_, k) => polynomial[k] ?? zero);
  };
  const inV = nodes.map((u) => coefficients(nodes.map((v) => valueAt(u, v))));
  const inBoth = transpose(inV).map(coefficients);
  return makeForm(3, order, ([u, v]) => inBoth[v][u]);
}
