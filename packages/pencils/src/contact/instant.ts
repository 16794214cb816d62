// A moving pencil at one exact time.
import {
  adjugate,
  type Ball,
  ensure,
  integers,
  type Matrix,
  type OrderedRing,
  type Rational,
  requireAccuracy,
  type Vector,
  withRisingPrecision,
} from '@hesse/arith/internal';
import {
  evaluateHomogenised,
  realAlgebraicRing,
  type RealRoot,
  type Univariate,
} from '@hesse/poly/internal';
import { type Pencil, primitiveMatrix } from '../input/read-quadrics.js';
import { determinantalForm } from '../type/determinantal.js';
import { analyse } from '../type/pencil-type.js';
import { analyseSingular } from '../type/singular.js';
import type { PencilType } from '../type/table.js';
import { type Relation, relationOf, solidEllipsoid } from './relation.js';

export type MovingPencil = Pencil<Univariate<bigint>>;

export interface State {
  readonly type: PencilType;
  /** `null` unless both quadrics are ellipsoids. */
  readonly relation: Relation | null;
}

function stateOf<T>(ring: OrderedRing<T>, pencil: Pencil<T>, type: PencilType): State {
  const [s, t] = pencil.map((quadric) => solidEllipsoid(ring, quadric));
  return { type, relation: s && t ? relationOf(ring, [s, t], type.realType) : null };
}

export function stateAtRational(moving: MovingPencil, time: Rational): State {
  const [s, t] = moving.map((quadric): Matrix<bigint> => {
    const length = Math.max(...quadric.flat().map((f) => f.length));
    const padded = (f: Univariate<bigint>): bigint[] =>
      Array.from({ length }, (_, k) => f[k] ?? 0n);
    return primitiveMatrix(
      quadric.map((row) => row.map((f) => evaluateHomogenised(padded(f), time))),
    );
  });
  return stateOf(integers, [s, t], analyse([s, t]).type);
}

/** The state at a root of the discriminant. */
export function stateAtRoot(moving: MovingPencil, time: RealRoot): State {
  const ring = realAlgebraicRing(time);
  return stateOf(ring, moving, analyseSingular(ring, moving, determinantalForm(ring, moving)).type);
}

/** Where two ellipsoids touch from outside: the apex of the cone at the positive double root. */
export function contactPoint(moving: MovingPencil, time: RealRoot, bits: number): Vector<Ball> {
  const ring = realAlgebraicRing(time);
  const { special } = analyseSingular(ring, moving, determinantalForm(ring, moving));
  ensure(special !== undefined, 'ellipsoids that touch span a cone');
  // The adjugate is a multiple of apex·apexᵀ, and the apex has w ≠ 0.
  const [x, y, z, w] = adjugate(ring, special)[3];
  const numerators = [x, y, z].map((f) => (ring.isZero(f) ? ring.zero : f));
  return withRisingPrecision(bits + 64, (field) => {
    const point = numerators.map((f) => field.div(ring.toBall(field, f), ring.toBall(field, w)));
    requireAccuracy(point, bits);
    return point;
  });
}
