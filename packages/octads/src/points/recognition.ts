import { integers, type Matrix, range } from '@hesse/arith/internal';
import { isRegularNet } from '../nets/base-algebra.js';
import {
  findDependent,
  integralQuadricsThrough,
  type PointsInput,
  readPoints,
} from './configuration.js';
import { octadEquations } from './equations.js';
import { isSelfAssociated } from './gale-duality.js';

/** Two points equal, three on a line, four in a plane, all eight on a twisted cubic, or none of these. */
export const DEGENERACIES = [
  'coincident',
  'collinear',
  'coplanar',
  'twisted-cubic',
  'none',
] as const;

/** The way in which eight points are in special position, if any. */
export type Degeneracy = (typeof DEGENERACIES)[number];

/** Whether eight points are a Cayley octad, and why. */
export interface OctadCheck {
  readonly rigour: 'exact';
  readonly points: Matrix<bigint>;
  /** Whether the points are distinct and are the whole intersection of three quadrics. */
  readonly isOctad: boolean;
  /** The first that applies. On an octad, or a limit of octads, it is the type of the boundary. */
  readonly degeneracy: Degeneracy;
  /** The places of the points that show the degeneracy. */
  readonly witness: readonly number[];
  /** Whether the 21 equations of `octadEquations` hold. */
  readonly equationsHold: boolean;
  readonly selfAssociated: boolean;
  /** The dimension of the space of quadrics through the points. */
  readonly quadrics: number;
}

/**
 * Decides whether eight rational points are a Cayley octad, and how they are degenerate.
 *
 * @throws InputError `bad-points`.
 * @example
 * checkOctad([0, 1, 2, 3, 4, 5, 6, 7].map((t) => [1, t, t ** 2, t ** 3])).degeneracy; // 'twisted-cubic'
 */
export function checkOctad(eight: PointsInput): OctadCheck {
  const points = readPoints(eight, 8);
  const quadrics = integralQuadricsThrough(points);
  const regular = isRegularNet(quadrics);
  const dependent = range(3).map((dimension) =>
    findDependent(integers, points, dimension + 2, dimension),
  );
  // With no four in a plane, a net that has a base curve is that of a twisted cubic through all.
  const witnesses = [...dependent, quadrics.length === 3 && !regular ? range(8) : undefined, []];
  const first = witnesses.findIndex((witness) => witness !== undefined);
  return {
    rigour: 'exact',
    points,
    isOctad: regular && dependent[0] === undefined,
    degeneracy: DEGENERACIES[first],
    witness: witnesses[first] ?? [],
    equationsHold: octadEquations(integers, points).every(integers.isZero),
    selfAssociated: isSelfAssociated(integers, points),
    quadrics: quadrics.length,
  };
}
