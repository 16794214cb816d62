import {
  type Rational,
  rationalFromNumber,
  rationals,
  rationalToNumber,
} from '@hesse/arith/internal';
import type { Monomial, Sparse } from '@hesse/poly';
import { type Complex, modulus, type Point, times } from './point.js';

export type ExactSystem = readonly Sparse<Rational>[];

/** A term whose coefficient is re + tail + i·im. The tail doubles the precision of a rational. */
export interface NumericTerm extends Complex {
  readonly exponents: Monomial;
  readonly tail: number;
}

export type NumericPolynomial = readonly NumericTerm[];
export type NumericSystem = readonly NumericPolynomial[];

export function numericTerm(exponents: Monomial, { re, im }: Complex): NumericTerm {
  return { exponents, re, im, tail: 0 };
}

/** Each coefficient errs by at most 2^−103 of itself, unless it underflows. */
export function toNumeric(f: Sparse<Rational>): NumericPolynomial {
  return f.map(({ exponents, coefficient }) => {
    const re = rationalToNumber(coefficient);
    const tail = rationalToNumber(rationals.sub(coefficient, rationalFromNumber(re)));
    return { exponents, re, im: 0, tail };
  });
}

export function rotate(f: NumericPolynomial, factor: Complex): NumericPolynomial {
  return f.map((term) => numericTerm(term.exponents, times(term, factor)));
}

/** The monomial x_index^power. */
export function purePower(arity: number, index: number, power = 1): number[] {
  return new Array<number>(arity).fill(0).with(index, power);
}

/** The value of f at x, divided by the sum of its terms' sizes with each |xⱼ| raised to 1. */
export function relativeValue(f: NumericPolynomial, x: Point, unit = termSizes(f, x)): Complex {
  let [re, im] = [0, 0];
  for (const term of f) {
    let value: Complex = term;
    term.exponents.forEach((exponent, j) => {
      for (let k = 0; k < exponent; k++) value = times(value, { re: x[2 * j], im: x[2 * j + 1] });
    });
    re += value.re;
    im += value.im;
  }
  return unit === 0 ? { re, im } : { re: re / unit, im: im / unit };
}

/** The scale against which a value of f near x is small or not. */
export function termSizes(f: NumericPolynomial, x: Point): number {
  const size = ({ exponents, re, im }: NumericTerm): number =>
    exponents.reduce((all, e, j) => all * Math.max(1, modulus(x, j)) ** e, Math.hypot(re, im));
  return f.reduce((total, term) => total + size(term), 0);
}

export function relativeResidual(system: NumericSystem, x: Point): number {
  const values = system.map((f) => relativeValue(f, x));
  return Math.max(0, ...values.map(({ re, im }) => Math.hypot(re, im)));
}
