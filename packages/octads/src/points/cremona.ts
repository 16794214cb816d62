import {
  adjugate,
  type Domain,
  identityMatrix,
  InputError,
  type Matrix,
  multiplyMatrices,
  product,
  requireShape,
} from '@hesse/arith/internal';
import { requireDistinct } from '../combinatorics/labels.js';

/**
 * The Cremona transformation at four points of an octad: in coordinates where those are the unit
 * vectors, it inverts each coordinate of the other four. The image is an octad of the same quartic,
 * whose bitangent matrix differs by the bifid substitution of `frame` (Plaumann, Sturmfels and
 * Vinzant, Theorem 3.9 and Corollary 3.11).
 *
 * @throws InputError `bad-points` if a point lies in the plane of three points of the frame.
 * @example
 * const octad = randomOctad();
 * isSelfAssociated(integers, cremona(integers, octad, [0, 1, 2, 3])); // true
 */
export function cremona<T>(ring: Domain<T>, octad: Matrix<T>, frame: readonly number[]): T[][] {
  requireShape(octad, 8, 4);
  requireDistinct(frame, 4, 8);
  const inFrame = multiplyMatrices(
    ring,
    octad,
    adjugate(
      ring,
      frame.map((k) => octad[k]),
    ),
  );
  const units = identityMatrix(ring, 4);
  return inFrame.map((point, k) => {
    const place = frame.indexOf(k);
    if (place >= 0 ? ring.isZero(point[place]) : point.some(ring.isZero)) {
      throw new InputError(
        'bad-points',
        'the Cremona transformation needs points with no four in a plane',
      );
    }
    return place >= 0 ? units[place] : point.map((_, i) => product(ring, point.toSpliced(i, 1)));
  });
}
