import {
  dot,
  ensure,
  InputError,
  makeSymmetric,
  type Matrix,
  multiple,
  range,
  requireShape,
  type RingOperations,
  scaleVector,
  transpose,
  type Vector,
} from '@hesse/arith/internal';
import type { Monomial } from '../sparse/sparse.js';
import { monomialIndex, monomials, productIndices } from './monomials.js';

/** A homogeneous polynomial, with one coefficient for each monomial in lexicographic order. */
export interface Form<T> {
  /** The number of variables. */
  readonly arity: number;
  readonly degree: number;
  readonly coefficients: readonly T[];
}

/** @throws InputError `wrong-degree` unless a caller's form has this arity and degree. */
export function requireForm(f: Form<unknown>, arity: number, degree = f.degree): void {
  if (f.arity === arity && f.degree === degree) return;
  const message = `expected a form of degree ${degree} in ${arity} variables, got degree ${f.degree} in ${f.arity}`;
  throw new InputError('wrong-degree', message);
}

export function makeForm<T>(
  arity: number,
  degree: number,
  coefficient: (exponents: Monomial, index: number) => T,
): Form<T> {
  return { arity, degree, coefficients: monomials(arity, degree).map((m, k) => coefficient(m, k)) };
}

/** The monomials of one degree, as forms. */
export function monomialForms<T>(
  ring: RingOperations<T>,
  arity: number,
  degree: number,
): Form<T>[] {
  return monomials(arity, degree).map((_, index) =>
    makeForm(arity, degree, (__, k) => (k === index ? ring.one : ring.zero)),
  );
}

export function linearForm<T>(coefficients: Vector<T>): Form<T> {
  return { arity: coefficients.length, degree: 1, coefficients };
}

export function coefficientOf<T>(f: Form<T>, exponents: Monomial): T {
  return f.coefficients[monomialIndex(exponents)];
}

export function mapForm<T, U>(f: Form<T>, change: (coefficient: T) => U): Form<U> {
  return { arity: f.arity, degree: f.degree, coefficients: f.coefficients.map((c) => change(c)) };
}

export function scaleForm<T>(ring: RingOperations<T>, factor: T, f: Form<T>): Form<T> {
  return {
    arity: f.arity,
    degree: f.degree,
    coefficients: scaleVector(ring, factor, f.coefficients),
  };
}

export function multiplyForms<T>(ring: RingOperations<T>, f: Form<T>, g: Form<T>): Form<T> {
  const [arity, degree] = [f.arity, f.degree + g.degree];
  const places = productIndices(arity, f.degree, g.degree);
  const coefficients = monomials(arity, degree).map(() => ring.zero);
  f.coefficients.forEach((a, i) => {
    // Only a shortcut: a zero that is not this very value is simply multiplied out.
    if (a === ring.zero) return;
    g.coefficients.forEach((b, j) => {
      if (b === ring.zero || (f === g && j < i)) return;
      const [k, product] = [places[i][j], ring.mul(a, b)];
      // A square has each mixed product twice.
      const term = f === g && j > i ? ring.add(product, product) : product;
      coefficients[k] = coefficients[k] === ring.zero ? term : ring.add(coefficients[k], term);
    });
  });
  return { arity, degree, coefficients };
}

/**
 * Arithmetic on forms, for formulas that only ever add forms of equal degree, such as a determinant.
 * Its `zero` has degree −1 and may be added to any form.
 */
export function formRing<T>(ring: RingOperations<T>, arity: number): RingOperations<Form<T>> {
  const zero: Form<T> = { arity, degree: -1, coefficients: [] };
  const constant = (c: T): Form<T> => ({ arity, degree: 0, coefficients: [c] });
  const neg = (f: Form<T>): Form<T> => mapForm(f, ring.neg);
  const termwise = (f: Form<T>, g: Form<T>, operation: (a: T, b: T) => T): Form<T> => {
    ensure(f.degree === g.degree, 'forms that are added have one degree');
    const coefficients = f.coefficients.map((c, k) => operation(c, g.coefficients[k]));
    return { arity, degree: f.degree, coefficients };
  };
  return {
    zero,
    one: constant(ring.one),
    add: (f, g) => (g.degree < 0 ? f : f.degree < 0 ? g : termwise(f, g, ring.add)),
    sub: (f, g) => (g.degree < 0 ? f : f.degree < 0 ? neg(g) : termwise(f, g, ring.sub)),
    mul: (f, g) => (f.degree < 0 || g.degree < 0 ? zero : multiplyForms(ring, f, g)),
    neg,
    fromInteger: (n) => constant(ring.fromInteger(n)),
  };
}

/** The partial derivative by the variable of the given index. */
export function differentiateForm<T>(
  ring: RingOperations<T>,
  f: Form<T>,
  variable: number,
): Form<T> {
  const places = productIndices(f.arity, f.degree - 1, 1);
  return makeForm(f.arity, f.degree - 1, (exponents, k) =>
    multiple(ring, exponents[variable] + 1, f.coefficients[places[k][variable]]),
  );
}

export function gradient<T>(ring: RingOperations<T>, f: Form<T>): Form<T>[] {
  return range(f.arity).map((variable) => differentiateForm(ring, f, variable));
}

/** The matrix of the second partial derivatives. */
export function secondDerivatives<T>(ring: RingOperations<T>, f: Form<T>): Form<T>[][] {
  return gradient(ring, f).map((partial) => gradient(ring, partial));
}

/** The values of all monomials of one degree at a point, with one product for each. */
export function monomialValues<T>(ring: RingOperations<T>, degree: number, point: Vector<T>): T[] {
  if (degree <= 1) return degree === 1 ? [...point] : [ring.one];
  const lower = monomialValues(ring, degree - 1, point);
  return monomials(point.length, degree).map((exponents) => {
    const k = exponents.findIndex((exponent) => exponent > 0);
    return ring.mul(point[k], lower[monomialIndex(exponents.with(k, exponents[k] - 1))]);
  });
}

/**
 * The value of a form at a point.
 *
 * @throws InputError `wrong-length`.
 * @example
 * evaluateForm(integers, { arity: 2, degree: 2, coefficients: [1n, 0n, 1n] }, [3n, 4n]); // 25n
 */
export function evaluateForm<T>(ring: RingOperations<T>, f: Form<T>, point: Vector<T>): T {
  requireShape([point], 1, f.arity);
  return dot(ring, f.coefficients, monomialValues(ring, f.degree, point));
}

/** The form f(g₁, …, gₙ), for forms gᵢ of one degree, by Horner's rule in each variable. */
export function composeForm<T>(
  ring: RingOperations<T>,
  f: Form<T>,
  substitutes: readonly Form<T>[],
): Form<T> {
  const { arity } = substitutes[0];
  const forms = formRing(ring, arity);
  const lastPowers = [forms.one];
  for (let k = 0; k < f.degree; k++)
    lastPowers.push(forms.mul(lastPowers[k], substitutes[f.arity - 1]));
  let next = 0;
  // Lexicographic order is the order in which this recursion meets the coefficients.
  const horner = (variable: number, degree: number): Form<T> => {
    if (variable === f.arity - 1)
      return scaleForm(ring, f.coefficients[next++], lastPowers[degree]);
    let value = forms.zero;
    for (let rest = 0; rest <= degree; rest++) {
      value = forms.add(forms.mul(value, substitutes[variable]), horner(variable + 1, rest));
    }
    return value;
  };
  return horner(0, f.degree);
}

/**
 * The form v ↦ f(M·v). The matrix has a row for each variable of f, and any width.
 *
 * @throws InputError `wrong-length`.
 * @example
 * const xy = { arity: 2, degree: 2, coefficients: [0n, 1n, 0n] };
 * transformForm(integers, xy, [[1n, 1n], [1n, -1n]]).coefficients; // [1n, 0n, -1n]
 */
export function transformForm<T>(ring: RingOperations<T>, f: Form<T>, matrix: Matrix<T>): Form<T> {
  requireShape(matrix, f.arity);
  return composeForm(ring, f, matrix.map(linearForm));
}

/** The form (s₁, s₂, …) ↦ f(s₁·p₁ + s₂·p₂ + …) on the span of some points. */
export function restrictForm<T>(ring: RingOperations<T>, f: Form<T>, points: Matrix<T>): Form<T> {
  return transformForm(ring, f, transpose(points));
}

/** The second derivatives of a quadratic form: twice its symmetric matrix, with no division. */
export function doubledMatrix<T>(ring: RingOperations<T>, quadric: Form<T>): T[][] {
  const places = productIndices(quadric.arity, 1, 1);
  return makeSymmetric(quadric.arity, (i, j) =>
    multiple(ring, i === j ? 2 : 1, quadric.coefficients[places[i][j]]),
  );
}

/** The quadratic form vᵀ·S·v of a symmetric matrix. */
export function quadraticForm<T>(ring: RingOperations<T>, symmetric: Matrix<T>): Form<T> {
  return makeForm(symmetric.length, 2, (exponents) => {
    const [i, j] = [exponents.findIndex((e) => e > 0), exponents.findLastIndex((e) => e > 0)];
    return multiple(ring, i === j ? 1 : 2, symmetric[i][j]);
  });
}
