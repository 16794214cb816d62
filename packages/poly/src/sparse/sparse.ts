import {
  type Domain,
  ensure,
  multiple,
  power,
  range,
  type RingOperations,
} from '@hesse/arith/internal';

/** The exponent of each variable. */
export type Monomial = readonly number[];

/** One term of a sparse polynomial. */
export interface Term<T> {
  readonly exponents: Monomial;
  readonly coefficient: T;
}

/** Non-zero terms with distinct monomials, decreasing in the graded lexicographic order. */
export type Sparse<T> = readonly Term<T>[];

export function monomialDegree(exponents: Monomial): number {
  let total = 0;
  for (const exponent of exponents) total += exponent;
  return total;
}

/** Positive when a is the greater monomial: by total degree, then lexicographically. */
function compareMonomials(a: Monomial, b: Monomial): number {
  let [byDegree, byFirstDifference] = [0, 0];
  for (let k = 0; k < a.length; k++) {
    byDegree += a[k] - b[k];
    byFirstDifference ||= a[k] - b[k];
  }
  return byDegree || byFirstDifference;
}

/** The greatest degree of a term; −1 for zero. */
export function totalDegree(f: Sparse<unknown>): number {
  return f.reduce((most, { exponents }) => Math.max(most, monomialDegree(exponents)), -1);
}

/** The sum of any terms, in any order. */
export function collectTerms<T>(ring: Domain<T>, terms: Iterable<Term<T>>): Sparse<T> {
  const byMonomial = new Map<string, Term<T>>();
  for (const term of terms) {
    const key = term.exponents.join();
    const known = byMonomial.get(key);
    const coefficient = known ? ring.add(known.coefficient, term.coefficient) : term.coefficient;
    byMonomial.set(key, { exponents: term.exponents, coefficient });
  }
  return [...byMonomial.values()]
    .filter(({ coefficient }) => !ring.isZero(coefficient))
    .sort((a, b) => compareMonomials(b.exponents, a.exponents));
}

/** A ring of polynomials in several variables. */
export interface SparseRing<T> extends Domain<Sparse<T>> {
  constant(c: T): Sparse<T>;
  variable(index: number): Sparse<T>;
  derivative(f: Sparse<T>, index: number): Sparse<T>;
}

function merge<T>(ring: Domain<T>, f: Sparse<T>, g: Sparse<T>): Sparse<T> {
  const merged: Term<T>[] = [];
  let [i, j] = [0, 0];
  while (i < f.length && j < g.length) {
    const order = compareMonomials(f[i].exponents, g[j].exponents);
    if (order !== 0) {
      merged.push(order > 0 ? f[i++] : g[j++]);
      continue;
    }
    const { exponents } = f[i];
    const coefficient = ring.add(f[i++].coefficient, g[j++].coefficient);
    if (!ring.isZero(coefficient)) merged.push({ exponents, coefficient });
  }
  return merged.concat(f.slice(i), g.slice(j));
}

/** Halves the shorter factor, so that every merge is between lists of similar length. */
function multiply<T>(ring: Domain<T>, f: Sparse<T>, g: Sparse<T>): Sparse<T> {
  if (f.length > g.length) return multiply(ring, g, f);
  if (f.length === 0) return f;
  if (f.length > 1) {
    const half = f.length >> 1;
    return merge(ring, multiply(ring, f.slice(0, half), g), multiply(ring, f.slice(half), g));
  }
  const [{ exponents, coefficient }] = f;
  return g.map((term) => ({
    exponents: term.exponents.map((exponent, k) => exponent + exponents[k]),
    coefficient: ring.mul(coefficient, term.coefficient),
  }));
}

/** The polynomials over a domain in `count` variables. */
export function sparseRing<T>(ring: Domain<T>, count: number): SparseRing<T> {
  const noExponents = range(count).map(() => 0);
  const constant = (coefficient: T): Sparse<T> =>
    ring.isZero(coefficient) ? [] : [{ exponents: noExponents, coefficient }];
  const neg = (f: Sparse<T>): Sparse<T> =>
    f.map(({ exponents, coefficient }) => ({ exponents, coefficient: ring.neg(coefficient) }));
  const sub = (f: Sparse<T>, g: Sparse<T>): Sparse<T> => merge(ring, f, neg(g));
  return {
    zero: [],
    one: constant(ring.one),
    add: (f, g) => merge(ring, f, g),
    sub,
    mul: (f, g) => multiply(ring, f, g),
    neg,
    fromInteger: (n) => constant(ring.fromInteger(n)),
    isZero: (f) => f.length === 0,
    equals: (f, g) => sub(f, g).length === 0,
    divideExactly(f, g) {
      const quotient: Term<T>[] = [];
      for (let rest = f; rest.length > 0;) {
        const exponents = rest[0].exponents.map((exponent, k) => exponent - g[0].exponents[k]);
        const coefficient = ring.divideExactly(rest[0].coefficient, g[0].coefficient);
        ensure(Math.min(0, ...exponents) === 0, 'a division of polynomials is exact');
        quotient.push({ exponents, coefficient });
        rest = sub(rest.slice(1), multiply(ring, quotient.slice(-1), g.slice(1)));
      }
      return quotient;
    },
    constant,
    variable: (index) => [{ exponents: noExponents.with(index, 1), coefficient: ring.one }],
    derivative: (f, index) =>
      f
        .map(({ exponents, coefficient }) => ({
          exponents: exponents.with(index, exponents[index] - 1),
          coefficient: multiple(ring, exponents[index], coefficient),
        }))
        .filter(({ coefficient }) => !ring.isZero(coefficient)),
  };
}

/** The value at a point with coordinates in any ring, into which `embed` takes the coefficients. */
export function evaluateSparse<T, U>(
  ring: RingOperations<U>,
  f: Sparse<T>,
  point: readonly U[],
  embed: (coefficient: T) => U,
): U {
  const known = point.map(() => new Map<number, U>());
  const times = (value: U, exponent: number, k: number): U => {
    if (exponent === 0) return value;
    const factor = known[k].get(exponent) ?? power(ring, point[k], exponent);
    known[k].set(exponent, factor);
    return ring.mul(value, factor);
  };
  return f.reduce(
    (total, term) => ring.add(total, term.exponents.reduce(times, embed(term.coefficient))),
    ring.zero,
  );
}
