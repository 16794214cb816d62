import { type Domain, dot, type RingOperations } from '@hesse/arith/internal';
import type { Monomial } from '@hesse/poly';

/** The values of a fixed list of monomials at a point. */
export type MonomialEvaluator = <T>(ring: RingOperations<T>, point: readonly T[]) => T[];

/** Plans the products so that each monomial is an earlier one times a single variable. */
export function monomialEvaluator(monomials: readonly Monomial[]): MonomialEvaluator {
  const products: { readonly parent: number; readonly variable: number }[] = [];
  const known = new Map<string, number>();
  const placeOf = (exponents: Monomial): number => {
    const variable = exponents.findIndex((exponent) => exponent > 0);
    if (variable < 0) return 0;
    const key = exponents.join();
    const place =
      known.get(key) ??
      products.push({
        parent: placeOf(exponents.with(variable, exponents[variable] - 1)),
        variable,
      });
    known.set(key, place);
    return place;
  };
  const places = monomials.map(placeOf);
  return (ring, point) => {
    const values = [ring.one];
    for (const { parent, variable } of products)
      values.push(ring.mul(values[parent], point[variable]));
    return places.map((place) => values[place]);
  };
}

/** A polynomial in 13 generators, with integer coefficients over one denominator. */
export interface Table {
  readonly denominator: bigint;
  readonly terms: readonly (readonly [coefficient: bigint, exponents: Monomial])[];
}

const evaluators = new WeakMap<Table, MonomialEvaluator>();

/** The value of a table, which the caller knows to lie in the ring. */
export function evaluateTable<T>(ring: Domain<T>, table: Table, generators: readonly T[]): T {
  const evaluator = evaluators.get(table) ?? monomialEvaluator(table.terms.map((term) => term[1]));
  evaluators.set(table, evaluator);
  const coefficients = table.terms.map(([coefficient]) => ring.fromInteger(coefficient));
  const numerator = dot(ring, coefficients, evaluator(ring, generators));
  return ring.divideExactly(numerator, ring.fromInteger(table.denominator));
}
