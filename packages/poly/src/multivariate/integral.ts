// Integer polynomials in several variables, seen as polynomials in one main variable.
import {
  clearDenominators,
  integers,
  type PrimeField,
  power,
  primitiveVector,
  range,
  rational,
} from '@hesse/arith/internal';
import type { Polynomial } from '../sparse/polynomial.js';
import { collectTerms, type Sparse, sparseRing, type Term } from '../sparse/sparse.js';
import type { Univariate } from '../univariate/univariate.js';

export type Integral = Sparse<bigint>;

/** The polynomial is `terms`/`denominator`. */
export function integralTerms({ terms }: Polynomial): { terms: Integral; denominator: bigint } {
  const { numerators, denominator } = clearDenominators(
    terms.map(({ coefficient }) => coefficient),
  );
  return {
    terms: terms.map(({ exponents }, i) => ({ exponents, coefficient: numerators[i] })),
    denominator,
  };
}

export function rationalPolynomial(
  variables: readonly string[],
  f: Integral,
  denominator = 1n,
): Polynomial {
  return {
    variables,
    terms: f.map(({ exponents, coefficient }) => ({
      exponents,
      coefficient: rational(coefficient, denominator),
    })),
  };
}

/** The multiple with coprime coefficients, the first of them positive. */
export function normalised(f: Integral): Integral {
  const coprime = primitiveVector(f.map(({ coefficient }) => coefficient));
  return f.map(({ exponents }, i) => ({ exponents, coefficient: coprime[i] }));
}

/** The degree of f ≠ 0 in each variable. */
export function partialDegrees(f: Integral): number[] {
  return f[0].exponents.map((_, k) =>
    f.reduce((most, { exponents }) => Math.max(most, exponents[k]), 0),
  );
}

/** The coefficients of the powers of variable k in f ≠ 0. */
export function coefficientsIn(f: Integral, k: number): Univariate<Integral> {
  const coefficients = range(partialDegrees(f)[k] + 1).map((): Term<bigint>[] => []);
  for (const { exponents, coefficient } of f) {
    coefficients[exponents[k]].push({ exponents: exponents.with(k, 0), coefficient });
  }
  return coefficients;
}

export function fromCoefficients(
  coefficients: readonly (readonly Term<bigint>[])[],
  k: number,
): Integral {
  return collectTerms(
    integers,
    coefficients.flatMap((c, e) =>
      c.map(({ exponents, coefficient }) => ({ exponents: exponents.with(k, e), coefficient })),
    ),
  );
}

/** The quotient f/g in Z[x], for g ≠ 0, or `undefined` if there is none. */
export function tryDivideSparse(f: Integral, g: Integral): Integral | undefined {
  const { sub, mul } = sparseRing(integers, g[0].exponents.length);
  const [lead, tail] = [g[0], g.slice(1)];
  const quotient: Term<bigint>[] = [];
  for (let rest = f; rest.length > 0;) {
    const exponents = rest[0].exponents.map((e, k) => e - lead.exponents[k]);
    if (exponents.some((e) => e < 0) || rest[0].coefficient % lead.coefficient !== 0n)
      return undefined;
    quotient.push({ exponents, coefficient: rest[0].coefficient / lead.coefficient });
    rest = sub(rest.slice(1), mul(quotient.slice(-1), tail));
  }
  return quotient;
}

/** Prepares polynomials for evaluation at many points modulo a prime. */
export function modularEvaluator(
  field: PrimeField,
  polynomials: readonly Integral[],
): (point: readonly number[]) => number[] {
  const residues = polynomials.map((f) =>
    f.map(({ coefficient }) => field.fromInteger(coefficient)),
  );
  return (point) => {
    const known = point.map((): number[] => []);
    const times = (value: number, e: number, k: number): number =>
      e === 0 ? value : field.mul(value, (known[k][e] ??= power(field, point[k], e)));
    return polynomials.map((f, j) =>
      f.reduce(
        (total, { exponents }, i) => field.add(total, exponents.reduce(times, residues[j][i])),
        0,
      ),
    );
  };
}
