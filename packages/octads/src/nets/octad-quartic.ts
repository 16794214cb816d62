import { InputError, integers, type Matrix } from '@hesse/arith';
import { doubledMatrix, type Form } from '@hesse/poly/internal';
import { integralQuadricsThrough, type PointsInput } from '../points/configuration.js';
import { completeOctad } from '../points/eighth-point.js';
import { checkOctad } from '../points/recognition.js';
import { bitangentMatrix, type Net, netQuartic } from './net.js';

/** An octad with its net, its quartic and the bitangents. */
export interface OctadQuartic {
  readonly rigour: 'exact';
  readonly points: Matrix<bigint>;
  /** A basis A, B, C of the quadrics through the points, with integer entries. */
  readonly net: Net<bigint>;
  /** det(xA + yB + zC). */
  readonly quartic: Form<bigint>;
  /** Whether the quartic is smooth, as it is unless four of the points are coplanar. */
  readonly smooth: boolean;
  /** Off its diagonal stand the 28 bitangents. */
  readonly bitangentMatrix: Matrix<Form<bigint>>;
}

/**
 * The net, the quartic and the bitangent matrix of a rational Cayley octad, or of seven of its points.
 *
 * @throws InputError `not-an-octad`, `no-eighth-point` or `bad-points`.
 * @example
 * octadQuartic(randomOctad()).smooth; // true
 */
export function octadQuartic(given: PointsInput): OctadQuartic {
  const { points, isOctad, degeneracy } = checkOctad(
    given.length === 7 ? [...given, completeOctad(given).eighth] : given,
  );
  if (!isOctad) {
    const reason =
      degeneracy === 'none'
        ? 'only two quadrics pass through them'
        : `their degeneracy is ${degeneracy}`;
    throw new InputError('not-an-octad', `the points are not a Cayley octad: ${reason}`, {
      degeneracy,
    });
  }
  const net = integralQuadricsThrough(points).map((q) => doubledMatrix(integers, q));
  return {
    rigour: 'exact',
    points,
    net,
    quartic: netQuartic(integers, net),
    smooth: degeneracy === 'none',
    bitangentMatrix: bitangentMatrix(integers, net, points),
  };
}
