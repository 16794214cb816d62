import { invertModulo, type Matrix, mod, reduceModulo } from '@hesse/arith/internal';

/** row ← row − factor·other modulo p < 2^26, from a column on. */
function subtractRow(
  row: Float64Array,
  factor: number,
  other: Float64Array,
  from: number,
  p: number,
): void {
  for (let j = from; j < other.length; j++) row[j] = reduceModulo(row[j] - factor * other[j], p);
}

function residuesOf(matrix: Matrix<bigint>, p: number): Float64Array[] {
  const modulus = BigInt(p);
  return matrix.map(
    (row) => new Float64Array(row.map((c) => (c === 0n ? 0 : Number(mod(c, modulus))))),
  );
}

function determinantModulo(rows: Float64Array[], p: number): number {
  let determinant = 1;
  for (let k = 0; k < rows.length; k++) {
    const found = rows.findIndex((row, i) => i >= k && row[k] !== 0);
    if (found < 0) return 0;
    [rows[k], rows[found]] = [rows[found], rows[k]];
    determinant = reduceModulo((found === k ? 1 : -1) * determinant * rows[k][k], p);
    const inverse = invertModulo(rows[k][k], p);
    for (const row of rows.slice(k + 1)) {
      if (row[k] !== 0) subtractRow(row, reduceModulo(row[k] * inverse, p), rows[k], k, p);
    }
  }
  return determinant;
}

/** det(A + t·I), constant first, through Hessenberg's form (Cohen, Algorithm 2.2.9). */
function shiftedDeterminant(rows: Float64Array[], p: number): Float64Array {
  for (let k = 1; k < rows.length; k++) {
    const found = rows.findIndex((row, i) => i >= k && row[k - 1] !== 0);
    if (found < 0) continue;
    [rows[k], rows[found]] = [rows[found], rows[k]];
    for (const row of rows) [row[k], row[found]] = [row[found], row[k]];
    const inverse = invertModulo(rows[k][k - 1], p);
    for (let i = k + 1; i < rows.length; i++) {
      const factor = reduceModulo(rows[i][k - 1] * inverse, p);
      if (factor === 0) continue;
      subtractRow(rows[i], factor, rows[k], k - 1, p);
      for (const row of rows) row[k] = reduceModulo(row[k] + factor * row[i], p);
    }
  }
  const minors = [Float64Array.of(1)];
  for (let k = 0; k < rows.length; k++) {
    const next = Float64Array.of(0, ...minors[k]);
    for (let i = k, weight = p - 1; i >= 0; i--) {
      subtractRow(next, reduceModulo(weight * rows[i][k], p), minors[i], 0, p);
      if (i > 0) weight = reduceModulo(-weight * rows[i][i - 1], p);
    }
    minors.push(next);
  }
  return minors[rows.length];
}

/**
 * The value at t = 0, modulo p, of det(A + t·I)/det(B + t·I), which must be a polynomial. For
 * Macaulay's matrices it is the resultant of the fᵢ + t·xᵢ^dᵢ (Canny, "Generalised characteristic
 * polynomials"), so a vanishing minor needs no change of coordinates.
 */
export function determinantRatio(a: Matrix<bigint>, b: Matrix<bigint>, p: number): number {
  let below = determinantModulo(residuesOf(b, p), p);
  let above: number;
  if (below !== 0) above = determinantModulo(residuesOf(a, p), p);
  else {
    const [top, bottom] = [a, b].map((matrix) => shiftedDeterminant(residuesOf(matrix, p), p));
    const order = bottom.findIndex((c) => c !== 0);
    [above, below] = [top[order], bottom[order]];
  }
  return reduceModulo(above * invertModulo(below, p), p);
}
