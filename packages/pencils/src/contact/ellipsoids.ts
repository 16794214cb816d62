import { InputError, integers, type Rational, rational } from '@hesse/arith';
import { intersectQuadrics } from '../curve/intersect.js';
import type { ExactPoint } from '../curve/component.js';
import {
  integralPencil,
  type PencilReading,
  type QuadricInput,
  readPencil,
} from '../input/read-quadrics.js';
import { analyse } from '../type/pencil-type.js';
import type { PencilType } from '../type/table.js';
import { type Relation, relationOf, smallerSolid, solidEllipsoid } from './relation.js';

/** How two solid ellipsoids lie. */
export interface EllipsoidPair extends PencilType {
  readonly input: PencilReading;
  readonly relation: Relation;
  /** Which one is inside the other, if either is. */
  readonly inner: 's' | 't' | null;
  /** The isolated points at which the surfaces are tangent, in homogeneous coordinates. */
  readonly tangencies: readonly ExactPoint[];
  /** The coordinates x, y, z of the contact, when the surfaces share just one point. */
  readonly point: readonly Rational[] | null;
}

/**
 * Whether two solid ellipsoids are separate, touch, cross, or lie one inside the other.
 *
 * @throws InputError `not-ellipsoid`.
 * @example
 * compareEllipsoids('x^2+y^2+z^2=4', '(x-3)^2+4y^2+9z^2=1').relation; // 'touching'
 */
export function compareEllipsoids(s: QuadricInput, t: QuadricInput): EllipsoidPair {
  const input = readPencil(s, t);
  const [first, second] = integralPencil(input).map((quadric, k) => {
    const solid = solidEllipsoid(integers, quadric);
    if (solid) return solid;
    const message = `expected two real ellipsoids, but the ${k === 0 ? 'first' : 'second'} quadric is not one`;
    throw new InputError('not-ellipsoid', message);
  });
  const solids = [first, second] as const;
  const { type } = analyse(solids);
  const relation = relationOf(integers, solids, type.realType);
  const mayBeTangent = type.segre !== '[1111]' && type.realType !== 'empty';
  const tangencies = mayBeTangent
    ? intersectQuadrics(input.s.form, input.t.form).singularPoints
    : [];
  // A lone point is its own conjugate, so it is rational.
  const lone = type.realType === 'point' ? (tangencies[0] as readonly bigint[]) : null;
  return {
    ...type,
    input,
    relation,
    inner: relation.startsWith('inside') ? smallerSolid(integers, solids) : null,
    tangencies,
    point: lone && lone.slice(0, 3).map((c) => rational(c, lone[3])),
  };
}
