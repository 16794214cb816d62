import { primitiveVector } from '../integers/gcd.js';
import { integers } from '../integers/integer.js';
import type { Domain } from '../rings/ring.js';
import { type Echelon, kernelOfEchelon } from './gauss-jordan.js';
import type { Matrix } from './matrix.js';

/** A reduced row echelon form over a domain, as entries over one denominator. */
export interface ScaledEchelon<T> extends Echelon<T> {
  readonly denominator: T;
}

/** Fraction-free Gauss–Jordan elimination: every entry is a minor, and no gcd is taken. */
export function fractionFreeRowReduce<T>(ring: Domain<T>, matrix: Matrix<T>): ScaledEchelon<T> {
  const rows = matrix.map((row) => [...row]);
  const width = rows[0]?.length ?? 0;
  const pivots: number[] = [];
  let denominator = ring.one;
  for (let column = 0; column < width; column++) {
    const top = pivots.length;
    const found = rows.findIndex((row, i) => i >= top && !ring.isZero(row[column]));
    if (found < 0) continue;
    [rows[top], rows[found]] = [rows[found], rows[top]];
    const pivotRow = rows[top];
    const pivot = pivotRow[column];
    for (const row of rows) {
      if (row === pivotRow) continue;
      const factor = row[column];
      for (let j = 0; j < width; j++) {
        if (ring.isZero(row[j]) && ring.isZero(pivotRow[j])) continue;
        const minor = ring.sub(ring.mul(pivot, row[j]), ring.mul(factor, pivotRow[j]));
        row[j] = ring.divideExactly(minor, denominator);
      }
    }
    denominator = pivot;
    pivots.push(column);
  }
  return { rows: rows.slice(0, pivots.length), pivots, denominator };
}

/** A basis of the kernel over the field of fractions, with entries in the domain. */
export function fractionFreeKernel<T>(ring: Domain<T>, matrix: Matrix<T>): T[][] {
  const echelon = fractionFreeRowReduce(ring, matrix);
  return kernelOfEchelon(ring, echelon, matrix[0].length, echelon.denominator);
}

export function integerRowReduce(matrix: Matrix<bigint>): ScaledEchelon<bigint> {
  return fractionFreeRowReduce(integers, matrix);
}

/** The rank of an integer matrix over the rationals. */
export function integerRank(matrix: Matrix<bigint>): number {
  return integerRowReduce(matrix).pivots.length;
}

/** A basis of the kernel over the rationals, as primitive integer vectors. */
export function integerKernel(matrix: Matrix<bigint>): bigint[][] {
  return fractionFreeKernel(integers, matrix).map(primitiveVector);
}
