import { range } from '../combinatorics.js';
import type { RingOperations } from '../rings/ring.js';
import type { Matrix } from './matrix.js';

/**
 * The Pfaffian of a small skew-symmetric matrix, whose square is the determinant. It is 1 on
 * [[0, 1], [−1, 0]]. The expansion along the first row computes each minor once.
 */
export function pfaffian<T>(ring: RingOperations<T>, skew: Matrix<T>): T {
  const known = new Map<string, T>([['', ring.one]]);
  const minor = (indices: readonly number[]): T => {
    const [first, ...rest] = indices;
    const value =
      known.get(indices.join()) ??
      rest.reduce((total, j, place) => {
        const term = ring.mul(skew[first][j], minor(rest.toSpliced(place, 1)));
        return place % 2 === 0 ? ring.add(total, term) : ring.sub(total, term);
      }, ring.zero);
    known.set(indices.join(), value);
    return value;
  };
  return minor(range(skew.length));
}
