// Between the polynomials of the interface and the integer terms of the engine.
import {
  clearDenominators,
  type Domain,
  gcd,
  integers,
  mod,
  modularInverse,
  primeField,
  type Rational,
} from '@hesse/arith/internal';
import { type Monomial, monomialDegree, type Polynomial } from '@hesse/poly/internal';
import type { Terms } from '../f4/packed.js';
import type { SystemReading } from '../text/read-system.js';
import { wholeNumber } from '../f4/residues.js';

/** The integer polynomial `scale`·f, or the residues of f with `scale` 1. */
export function scaledTerms(
  { terms }: Polynomial,
  characteristic: number,
): { terms: Terms; scale: bigint } {
  const values = terms.map(({ coefficient }) => coefficient);
  const { numerators, denominator } =
    characteristic === 0
      ? clearDenominators(values)
      : {
          numerators: values.map(primeField(characteristic).fromRational).map(BigInt),
          denominator: 1n,
        };
  const scaled = terms.map(({ exponents }, i) => ({ exponents, coefficient: numerators[i] }));
  return { terms: scaled.filter(({ coefficient }) => coefficient !== 0n), scale: denominator };
}

export function generatorsOf({ polynomials, characteristic }: SystemReading): Terms[] {
  return polynomials.map((f) => scaledTerms(f, characteristic).terms);
}

/** The coefficients of the engine: integers, or residues. */
export function coefficientRing(characteristic: number): Domain<bigint> {
  if (characteristic === 0) return integers;
  const p = BigInt(characteristic);
  return {
    ...integers,
    add: (a, b) => (a + b) % p,
    sub: (a, b) => mod(a - b, p),
    mul: (a, b) => (a * b) % p,
    neg: (a) => mod(-a, p),
    fromInteger: (n) => mod(BigInt(n), p),
    divideExactly: (a, b) => (a * modularInverse(b, p)) % p,
  };
}

/** What a numerator shares with the denominator divides what their product does, which is short. */
function fractions(numerators: readonly bigint[], denominator: bigint): Rational[] {
  if (denominator === 1n) return numerators.map((n) => wholeNumber(n));
  if (denominator < 0n)
    return fractions(
      numerators.map((n) => -n),
      -denominator,
    );
  const shared = gcd(
    numerators.reduce((all, n) => (all * n) % denominator, 1n),
    denominator,
  );
  return numerators.map((n) => {
    const divisor = gcd(n, shared);
    return { numerator: n / divisor, denominator: denominator / divisor };
  });
}

function compareGradedLex(a: Monomial, b: Monomial): number {
  let k = 0;
  while (k < a.length - 1 && a[k] === b[k]) k++;
  return monomialDegree(a) - monomialDegree(b) || a[k] - b[k];
}

/** The polynomials f/divisor; by default each is divided by its first coefficient. */
export function toPolynomials(
  variables: readonly string[],
  list: readonly Terms[],
  divisors: readonly bigint[] = list.map((f) => f[0].coefficient),
): Polynomial[] {
  // The elements of a basis share their lists of exponents, which are ranked once.
  const ranks = new Map<Monomial, number>();
  for (const f of list) for (const { exponents } of f) ranks.set(exponents, 0);
  [...ranks.keys()].sort((a, b) => compareGradedLex(b, a)).forEach((m, rank) => ranks.set(m, rank));
  const places = new Int32Array(ranks.size);
  return list.map((f, k) => {
    const values = fractions(
      f.map(({ coefficient }) => coefficient),
      divisors[k],
    );
    const keys = new Int32Array(f.length);
    for (let i = 0; i < f.length; i++) places[(keys[i] = ranks.get(f[i].exponents) ?? 0)] = i;
    keys.sort();
    const terms = f.map((_, at) => ({
      exponents: f[places[keys[at]]].exponents,
      coefficient: values[places[keys[at]]],
    }));
    return { variables, terms };
  });
}
