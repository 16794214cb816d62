// Real zeros of binary forms with square roots in their coefficients, as parameters τ = v/u.
import { ensure, integers, type Vector } from '@hesse/arith/internal';
import {
  evaluateForm,
  type Form,
  formRing,
  isolateRealRoots,
  mapForm,
  realAlgebraicRing,
  type RealRoot,
  scaleForm,
  type Univariate,
  univariate,
} from '@hesse/poly/internal';
import { type ExactReal, exactReals, isSurd } from './exact-real.js';

export type ExactForm = Form<ExactReal>;

/** A point (u : v) of the real projective line, by τ = v/u. */
export type Parameter = RealRoot | 'infinity';

/** Forms in u and v. The coefficients of one are those of a polynomial in τ, constant first. */
export const binaryForms = formRing(exactReals, 2);

export function binaryForm<T>(coefficients: readonly T[]): Form<T> {
  return { arity: 2, degree: coefficients.length - 1, coefficients };
}

export function isZeroForm(f: ExactForm): boolean {
  return f.coefficients.every(exactReals.isZero);
}

/** A non-zero integer polynomial in τ that vanishes wherever f ≠ 0 does: its norm down the tower. */
export function integerNorm(f: ExactForm): Univariate<bigint> {
  const { coefficients } = f;
  const radicals = coefficients.filter(isSurd).map(({ radical }) => radical);
  if (radicals.length === 0) {
    ensure(
      coefficients.every((c) => typeof c === 'bigint'),
      'only lines have coefficients beyond square roots',
    );
    return univariate(integers, coefficients);
  }
  const top = radicals.reduce((x, y) => (x.level > y.level ? x : y));
  const a = mapForm(f, (c) => (isSurd(c) && c.radical === top ? c.a : c));
  const b = mapForm(f, (c) => (isSurd(c) && c.radical === top ? c.b : 0n));
  const { sub, mul } = binaryForms;
  const norm = sub(mul(a, a), scaleForm(exactReals, top.radicand, mul(b, b)));
  // If the radicand is a hidden square the conjugate can vanish, and then f = 2a.
  return integerNorm(isZeroForm(norm) ? a : norm);
}

/** The pair u, v of a parameter. */
export function exactParameter(parameter: Parameter): Vector<ExactReal> {
  if (parameter === 'infinity') return [0n, 1n];
  return [1n, { ring: realAlgebraicRing(parameter), polynomial: [0n, 1n] }];
}

/** The real zeros of a form that is not zero, each once. */
export function realZeros(f: ExactForm): Parameter[] {
  const candidates: Parameter[] = [...isolateRealRoots(integerNorm(f)), 'infinity'];
  return candidates.filter((at) =>
    exactReals.isZero(evaluateForm(exactReals, f, exactParameter(at))),
  );
}
