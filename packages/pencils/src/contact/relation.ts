import {
  determinantByMinors,
  mapMatrix,
  type Matrix,
  type OrderedRing,
  power,
  type RingOperations,
  signChanges,
  submatrix,
} from '@hesse/arith/internal';
import type { Pencil } from '../input/read-quadrics.js';
import { someDefinite } from '../type/analysis.js';
import { determinantalForm } from '../type/determinantal.js';
import type { RealType } from '../type/table.js';

/** How two solid ellipsoids lie. `touching` is from outside, `inside-touching` from within. */
export type Relation =
  'separate' | 'touching' | 'crossing' | 'inside' | 'inside-touching' | 'equal';

const AFFINE = [0, 1, 2];

/** The determinants of a quadric and of its leading terms. An ellipsoid ends only where one is 0. */
export function determinants<T>(ring: RingOperations<T>, quadric: Matrix<T>): [T, T] {
  return [
    determinantByMinors(ring, quadric),
    determinantByMinors(ring, submatrix(quadric, AFFINE)),
  ];
}

/** The multiple by ±1 that is negative inside, if the quadric is a real ellipsoid. */
export function solidEllipsoid<T>(ring: OrderedRing<T>, quadric: Matrix<T>): Matrix<T> | undefined {
  if (!someDefinite(ring, 3, [submatrix(quadric, AFFINE)])) return undefined;
  if (ring.sign(determinantByMinors(ring, quadric)) >= 0) return undefined;
  return ring.sign(quadric[0][0]) > 0 ? quadric : mapMatrix(quadric, ring.neg);
}

/**
 * The interiors are disjoint exactly when det(xS + T) has a positive root (Wang, Wang and Kim). For
 * an empty intersection or a point all roots are real, so Descartes' rule decides that.
 */
export function relationOf<T>(
  ring: OrderedRing<T>,
  solids: Pencil<T>,
  realType: RealType,
): Relation {
  if (realType === 'smooth-quadric-oval') return 'equal';
  if (realType === 'two-points' || realType === 'double-conic') return 'inside-touching';
  if (realType !== 'empty' && realType !== 'point') return 'crossing';
  const areApart = signChanges(determinantalForm(ring, solids).map((c) => ring.sign(c))) > 0;
  if (realType === 'empty') return areApart ? 'separate' : 'inside';
  return areApart ? 'touching' : 'inside-touching';
}

/** Which solid has the smaller volume, whose square is proportional to −det³/det(block)⁴. */
export function smallerSolid<T>(ring: OrderedRing<T>, solids: Pencil<T>): 's' | 't' {
  const [[s, sBlock], [t, tBlock]] = solids.map((solid) => determinants(ring, solid));
  const scaled = (whole: T, block: T): T => ring.mul(power(ring, whole, 3), power(ring, block, 4));
  return ring.sign(ring.sub(scaled(s, tBlock), scaled(t, sBlock))) > 0 ? 's' : 't';
}
