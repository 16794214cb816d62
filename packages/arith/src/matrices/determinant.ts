import { range } from '../combinatorics.js';
import type { Domain, RingOperations } from '../rings/ring.js';
import { makeMatrix, type Matrix, requireShape, submatrix } from './matrix.js';

/** Up to this size, expansion takes no more operations than elimination, and none is a division. */
const EXPANSION_LIMIT = 4;

/**
 * The determinant of a square matrix over an integral domain.
 *
 * @throws InputError `wrong-length`.
 * @example
 * determinant(integers, [[2n, 1n], [7n, 4n]]); // 1n
 */
export function determinant<T>(ring: Domain<T>, matrix: Matrix<T>): T {
  requireShape(matrix, matrix.length, matrix.length);
  return matrix.length <= EXPANSION_LIMIT
    ? determinantByMinors(ring, matrix)
    : determinantBareiss(ring, matrix);
}

/**
 * The determinant by Laplace expansion, each minor computed once: n·2ⁿ⁻¹ products and no division
 * or test, so it suits small matrices of balls or polynomials.
 */
export function determinantByMinors<T>(ring: RingOperations<T>, matrix: Matrix<T>): T {
  const size = matrix.length;
  // minors[s] is the minor on the first |s| rows and the columns in the bit set s.
  const minors: T[] = [ring.one];
  for (let set = 1; set < 1 << size; set++) {
    let count = 0;
    for (let rest = set; rest !== 0; rest &= rest - 1) count++;
    const row = matrix[count - 1];
    let minor = ring.zero;
    for (let column = size - 1, place = 0; column >= 0; column--) {
      if ((set & (1 << column)) === 0) continue;
      const term = count === 1 ? row[column] : ring.mul(row[column], minors[set ^ (1 << column)]);
      if (place === 0) minor = term;
      else minor = place % 2 === 0 ? ring.add(minor, term) : ring.sub(minor, term);
      place++;
    }
    minors.push(minor);
  }
  return minors[minors.length - 1];
}

/** The determinant by Bareiss's elimination, in which every entry is a minor of the matrix. */
function determinantBareiss<T>(ring: Domain<T>, matrix: Matrix<T>): T {
  const rows = matrix.map((row) => [...row]);
  let previous = ring.one;
  let negate = false;
  for (let k = 0; k < rows.length; k++) {
    const found = rows.findIndex((row, i) => i >= k && !ring.isZero(row[k]));
    if (found < 0) return ring.zero;
    if (found !== k) [rows[k], rows[found], negate] = [rows[found], rows[k], !negate];
    const pivotRow = rows[k];
    for (let i = k + 1; i < rows.length; i++) {
      const row = rows[i];
      for (let j = k + 1; j < rows.length; j++) {
        const minor = ring.sub(ring.mul(pivotRow[k], row[j]), ring.mul(row[k], pivotRow[j]));
        row[j] = ring.divideExactly(minor, previous);
      }
    }
    previous = pivotRow[k];
  }
  return negate ? ring.neg(previous) : previous;
}

/** The transposed matrix of cofactors of a small matrix: adj(A)·A = det(A)·I. */
export function adjugate<T>(ring: RingOperations<T>, matrix: Matrix<T>): T[][] {
  const size = matrix.length;
  const without = range(size).map((k) => range(size).filter((other) => other !== k));
  return makeMatrix(size, size, (i, j) => {
    const minor = determinantByMinors(ring, submatrix(matrix, without[j], without[i]));
    return (i + j) % 2 === 0 ? minor : ring.neg(minor);
  });
}
