// An exact check of a univariate representation against a proved Gröbner basis.
import {
  applyMatrix,
  clearDenominators,
  dot,
  integerRank,
  integers,
  rational,
  rationals,
  sum,
  type Rational,
} from '@hesse/arith/internal';
import {
  degree,
  derivative,
  evaluateSparse,
  integerPolynomialGcd,
  integerPolynomials,
  type Monomial,
  primitivePart,
  totalDegree,
  tryDivide,
  type Univariate,
} from '@hesse/poly/internal';
import type { Computation } from '../computation.js';
import type { Terms } from '../f4/packed.js';
import { normalForms } from '../groebner/division.js';
import type { Staircase } from '../groebner/quotient-algebra.js';
import { homogenise } from '../groebner/reduced-basis.js';
import type { UnivariateRepresentation } from './representation.js';

const { add, mul, sub, fromInteger } = integerPolynomials;

/** Whether each root gives its own solution of the generators. */
function givesSolutions(
  computation: Computation,
  generators: readonly Terms[],
  { form, polynomial, denominator, numerators }: UnivariateRepresentation,
): boolean {
  const f = primitivePart(polynomial);
  const vanishes = (g: Univariate<bigint>): boolean => tryDivide(g, f) !== undefined;
  const value = numerators.reduce((all, g, k) => add(all, mul(fromInteger(form[k]), g)), []);
  return (
    [derivative(integers, f), denominator].every((g) => degree(integerPolynomialGcd(f, g)) === 0) &&
    vanishes(sub(value, mul([0n, 1n], denominator))) &&
    generators.every((g) => {
      computation.checkpoint({ stage: 'proof', degree: totalDegree(g) });
      return vanishes(
        evaluateSparse(
          integerPolynomials,
          homogenise(g),
          [...numerators, denominator],
          fromInteger,
        ),
      );
    })
  );
}

/**
 * Whether the solutions are all there are, by the rank of Hermite's form Tr(a·b), and have the right
 * multiplicities, by the traces of the powers of the linear form.
 */
function matchesTraces(
  computation: Computation,
  basis: readonly Terms[],
  { table, monomials, places }: Staircase,
  { form, polynomial, denominator }: UnivariateRepresentation,
): boolean {
  const standard = monomials.map((m) => table.exponentsOf(m));
  const productOf = (a: Monomial, b: Monomial): number => table.intern(a.map((e, k) => e + b[k]));
  const coordinates = (polynomials: readonly Terms[]): Rational[][] =>
    normalForms(computation, basis, table.blocks, polynomials).map(({ terms, scale }) => {
      const vector = standard.map(() => rationals.zero);
      for (const { exponents, coefficient } of terms)
        vector[places.get(table.intern(exponents)) ?? 0] = rational(coefficient, scale);
      return vector;
    });
  const products = standard.map((a) => standard.map((b) => productOf(a, b)));
  const distinct = [...new Set(products.flat())];
  const forms = coordinates(
    distinct.map((m) => [{ exponents: table.exponentsOf(m), coefficient: 1n }]),
  );
  const formOf = new Map(distinct.map((m, k) => [m, forms[k]]));
  const trace = products.map((row) =>
    sum(
      rationals,
      row.map((m, place) => formOf.get(m)?.[place] ?? rationals.zero),
    ),
  );
  const traceOf = new Map(distinct.map((m, k) => [m, dot(rationals, trace, forms[k])]));
  const hermite = products.map(
    (row) => clearDenominators(row.map((m) => traceOf.get(m) ?? rationals.zero)).numerators,
  );
  if (integerRank(hermite) !== degree(polynomial)) return false;

  const byForm = coordinates(
    standard.map((m) =>
      form.flatMap((coefficient, k) =>
        coefficient === 0n ? [] : [{ exponents: m.with(k, m[k] + 1), coefficient }],
      ),
    ),
  );
  const powerTraces: Rational[] = [];
  for (let functional = trace; powerTraces.length < degree(polynomial);) {
    powerTraces.push(functional[0]);
    functional = applyMatrix(rationals, byForm, functional);
  }
  const f = polynomial.map((c) => rational(c));
  return powerTraces.every((_, j) =>
    rationals.equals(dot(rationals, f.slice(j + 1), powerTraces), rational(denominator[j] ?? 0n)),
  );
}

/** Whether the representation is that of the ideal with these generators and this basis. */
export function isRepresentation(
  computation: Computation,
  generators: readonly Terms[],
  basis: readonly Terms[],
  staircase: Staircase,
  representation: UnivariateRepresentation,
): boolean {
  const { polynomial, denominator } = representation;
  if (!givesSolutions(computation, generators, representation)) return false;
  // As many solutions as the dimension of the quotient are all there are, and simple.
  return degree(polynomial) === staircase.monomials.length
    ? integerPolynomials.equals(denominator, derivative(integers, polynomial))
    : matchesTraces(computation, basis, staircase, representation);
}
