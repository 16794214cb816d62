import {
  determinantByMinors,
  type Matrix,
  product,
  requireShape,
  type RingOperations,
} from '@hesse/arith/internal';
import { otherPoints } from '../combinatorics/labels.js';

/** Each entry `I J K L` names the cross ratio p_I·p_J / (p_K·p_L) of Plücker coordinates. */
const CROSS_RATIOS = [
  '1234 1256 1246 1235, 1234 1257 1247 1235, 1234 1267 1247 1236',
  '1234 1356 1346 1235, 1234 1457 1347 1245, 1234 1467 1347 1246',
  '1235 1267 1257 1236, 1235 1347 1357 1234, 1235 1367 1357 1236',
  '1235 1467 1357 1246, 1236 1347 1367 1234, 1236 1456 1356 1246',
  '1245 1267 1257 1246, 1245 1346 1456 1234, 1245 1356 1456 1235',
  '1245 1357 1457 1235, 1245 1367 1457 1236, 1246 1357 1457 1236',
  '1246 1357 1367 1245, 1247 1357 1457 1237, 1346 1357 1367 1345',
];

/**
 * The values on eight points of the 21 equations of Plaumann, Sturmfels and Vinzant, Proposition 7.2.
 * Each says that a cross ratio equals the one on the complementary minors. All vanish on an octad,
 * but also on some configurations that are not octads: see `checkOctad`.
 *
 * @example
 * octadEquations(integers, randomOctad()).every((value) => value === 0n); // true
 */
export function octadEquations<T>(ring: RingOperations<T>, points: Matrix<T>): T[] {
  requireShape(points, 8, 4);
  const minors = (...sets: number[][]): T =>
    product(
      ring,
      sets.map((set) =>
        determinantByMinors(
          ring,
          set.map((k) => points[k]),
        ),
      ),
    );
  return CROSS_RATIOS.flatMap((row) => row.split(', ')).map((ratio) => {
    const [I, J, K, L] = ratio
      .split(' ')
      .map((name) => Array.from(name, (digit) => Number(digit) - 1));
    return ring.sub(
      minors(I, J, otherPoints(K), otherPoints(L)),
      minors(otherPoints(I), otherPoints(J), K, L),
    );
  });
}
