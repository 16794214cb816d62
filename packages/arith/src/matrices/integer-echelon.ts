import { primitiveVector } from '../integers/gcd.js';
import { integers } from '../integers/integer.js';
import { type Echelon, kernelOfEchelon } from './gauss-jordan.js';
import type { Matrix } from './matrix.js';

/** The reduced row echelon form of an integer matrix, as integers over one denominator. */
export interface IntegerEchelon extends Echelon<bigint> {
  readonly denominator: bigint;
}

/** Fraction-free Gauss–Jordan elimination: every entry is a minor, and no gcd is taken. */
export function integerRowReduce(matrix: Matrix<bigint>): IntegerEchelon {
  const rows = matrix.map((row) => [...row]);
  const width = rows[0]?.length ?? 0;
  const pivots: number[] = [];
  let denominator = 1n;
  for (let column = 0; column < width; column++) {
    const top = pivots.length;
    const found = rows.findIndex((row, i) => i >= top && row[column] !== 0n);
    if (found < 0) continue;
    [rows[top], rows[found]] = [rows[found], rows[top]];
    const pivotRow = rows[top];
    const pivot = pivotRow[column];
    for (const row of rows) {
      if (row === pivotRow) continue;
      const factor = row[column];
      for (let j = 0; j < width; j++) {
        if (row[j] === 0n && pivotRow[j] === 0n) continue;
        row[j] = (pivot * row[j] - factor * pivotRow[j]) / denominator;
      }
    }
    denominator = pivot;
    pivots.push(column);
  }
  return { rows: rows.slice(0, pivots.length), pivots, denominator };
}

/** The rank of an integer matrix over the rationals. */
export function integerRank(matrix: Matrix<bigint>): number {
  return integerRowReduce(matrix).pivots.length;
}

/** A basis of the kernel over the rationals, as primitive integer vectors. */
export function integerKernel(matrix: Matrix<bigint>): bigint[][] {
  const echelon = integerRowReduce(matrix);
  return kernelOfEchelon(integers, echelon, matrix[0].length, echelon.denominator).map(
    primitiveVector,
  );
}
