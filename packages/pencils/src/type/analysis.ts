import {
  characteristicPolynomial,
  type Matrix,
  type OrderedRing,
  signChanges,
} from '@hesse/arith/internal';
import type { PencilType } from './table.js';

/** The type of a pencil whose intersection is singular, with the members that explain it. */
export interface Analysis<T> {
  readonly type: PencilType;
  /** A member that is not proportional to those below. */
  readonly general: Matrix<T>;
  /** The member at a multiple root, if that root is rational; in [2(11)] the cone. */
  readonly special?: Matrix<T>;
  /** At two double roots the members are 2C ± √(−2p)·general. */
  readonly doubleRoots?: { readonly c: Matrix<T>; readonly p: T };
  /** In [22] and [4], a matrix whose kernel is the line. */
  readonly u?: Matrix<T>;
}

/**
 * The rank of a quadric, and its index: the smaller number in its inertia. Only the rank is found
 * by `isZero`, so that in a motion only a change of rank gives a candidate time.
 */
export function signature<T>(
  ring: OrderedRing<T>,
  matrix: Matrix<T>,
): { rank: number; index: number } {
  const coefficients = characteristicPolynomial(ring, matrix);
  const nullity = coefficients.findIndex((c) => !ring.isZero(c));
  const positive = signChanges(coefficients.slice(nullity).map((c) => ring.sign(c)));
  const rank = matrix.length - nullity;
  return { rank, index: Math.min(positive, rank - positive) };
}

/** Whether one of the matrices is definite on its n essential coordinates, of either sign. */
export function someDefinite<T>(ring: OrderedRing<T>, n: number, members: Matrix<T>[]): boolean {
  return members.some((member) => {
    const coefficients = characteristicPolynomial(ring, member).slice(member.length - n);
    const signs = coefficients.map((c) => ring.sign(c));
    return !signs.includes(0) && signChanges(signs) % n === 0;
  });
}
