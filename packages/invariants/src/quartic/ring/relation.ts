import {
  chineseRemainder,
  dot,
  InputError,
  integers,
  LimitError,
  ModularRowSpace,
  primeField,
  primesBelow,
  primitiveVector,
  range,
  reconstructRationals,
  type Residues,
} from '@hesse/arith/internal';
import type { Monomial } from '@hesse/poly';
import { monomialEvaluator, type MonomialEvaluator } from './table.js';

/** Points beyond the least number that could show a rank. */
export const SPARE_POINTS = 60;

/** With primes of at least 19 bits, this allows coefficients of a thousand digits. */
const MAX_PRIMES = 400;

type Points = readonly (readonly bigint[])[];

/** The span, modulo p, of the values of some monomials at the points. It stops at rank `enough`. */
export function spanOfValues(
  monomials: { readonly count: number; readonly evaluate: MonomialEvaluator },
  points: Points,
  p: number,
  enough: number,
): ModularRowSpace {
  const field = primeField(p);
  const span = new ModularRowSpace(monomials.count, p);
  for (const point of points) {
    if (span.pivots.length >= enough) break;
    span.add(monomials.evaluate(field, point.map(field.fromInteger)));
  }
  return span;
}

/**
 * The coefficients of the one linear relation among some monomials that holds at all the points.
 * It is proved: the rank modulo a prime leaves room for no second relation, and the result of
 * Chinese remainders and rational reconstruction is checked exactly at every point.
 *
 * @throws InputError `no-invariant` or `many-invariants` unless there is exactly one.
 */
export function linearRelation(monomials: readonly Monomial[], points: Points): bigint[] {
  const [count, evaluate] = [monomials.length, monomialEvaluator(monomials)];
  const holds = (relation: readonly bigint[]): boolean =>
    points.every((point) => dot(integers, relation, evaluate(integers, point)) === 0n);
  let known: Residues | undefined;
  let [free, tried] = [-1, 0];
  for (const p of primesBelow(ModularRowSpace.primeBound(count))) {
    if (++tried > MAX_PRIMES) break;
    const span = spanOfValues({ count, evaluate }, points, p, count);
    const nullity = count - span.pivots.length;
    if (nullity === 0) {
      throw new InputError('no-invariant', 'no invariant of this degree vanishes on the samples');
    }
    if (nullity > 1 && known === undefined && tried >= 3) {
      const message = `modulo three primes, ${nullity} or more independent invariants of this degree vanish on the samples, not one`;
      throw new InputError('many-invariants', message, { dimension: nullity });
    }
    // An unlucky prime has a larger kernel, or divides the last non-zero coefficient.
    const column = range(count).findLastIndex((k) => !span.pivots.includes(k));
    if (nullity > 1 || column < free) continue;
    const image = { values: span.kernelVector(column).map(BigInt), modulus: BigInt(p) };
    known = known && column === free ? chineseRemainder(known, image) : image;
    free = column;
    const candidate = reconstructRationals(known)?.numerators;
    if (candidate && holds(candidate)) return primitiveVector(candidate);
  }
  throw new LimitError('prime-limit', `no relation was found within ${MAX_PRIMES} primes`);
}
