import { range } from '../combinatorics.js';
import type { OrderedRing, RingOperations, Sign } from '../rings/ring.js';
import { applyMatrix, dot, type Matrix, submatrix } from './matrix.js';

/** The coefficients of det(x·I − matrix), constant first, with no division (Berkowitz). */
export function characteristicPolynomial<T>(ring: RingOperations<T>, matrix: Matrix<T>): T[] {
  let descending = [ring.one];
  for (let size = 0; size < matrix.length; size++) {
    // Bordering the leading block B by a row r, a column c and a corner a multiplies the
    // polynomial by the series 1 − a·t − r·c·t² − r·B·c·t³ − … in t = 1/x.
    const block = submatrix(matrix, range(size));
    const row = matrix[size].slice(0, size);
    let column = block.map((_, i) => matrix[i][size]);
    const series = [matrix[size][size]];
    for (let k = 0; k < size; k++) {
      if (k > 0) column = applyMatrix(ring, block, column);
      series.push(dot(ring, row, column));
    }
    const previous = descending;
    descending = [...previous, ring.zero].map((coefficient, k) =>
      ring.sub(coefficient, dot(ring, series.slice(0, k), previous.slice(0, k).reverse())),
    );
  }
  return descending.reverse();
}

/** The number of sign changes in a list, zeros skipped. */
export function signChanges(signs: readonly Sign[]): number {
  const nonzero = signs.filter((sign) => sign !== 0);
  return nonzero.filter((sign, i) => i > 0 && sign !== nonzero[i - 1]).length;
}

/** How many eigenvalues of a symmetric matrix have each sign. */
export interface Inertia {
  readonly positive: number;
  readonly negative: number;
  readonly zero: number;
}

/** The inertia of a symmetric matrix. Its eigenvalues are real, so Descartes' rule is exact. */
export function inertia<T>(ring: OrderedRing<T>, symmetric: Matrix<T>): Inertia {
  const signs = characteristicPolynomial(ring, symmetric).map((c) => ring.sign(c));
  const zero = signs.findIndex((sign) => sign !== 0);
  const positive = signChanges(signs);
  return { positive, negative: symmetric.length - zero - positive, zero };
}
