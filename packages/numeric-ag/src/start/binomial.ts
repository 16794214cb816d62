import { range } from '@hesse/arith/internal';
import { onUnitCircle, type Point, toPoint } from '../tracking/point.js';

/**
 * A system x^(aᵢ) = exp(i·φᵢ) with an upper triangular matrix of exponents. Row i is aᵢ and then φᵢ.
 * Its roots have modulus 1, and their angles θ satisfy ⟨aᵢ, θ⟩ ≡ φᵢ modulo 2π.
 */
export type BinomialSystem = readonly (readonly number[])[];

/** Makes such rows triangular by Euclid's algorithm, which keeps the roots. */
export function triangulate(equations: readonly (readonly number[])[]): BinomialSystem {
  const rows = [...equations];
  for (let k = 0; k < rows.length; k++) {
    for (let i = k + 1; i < rows.length; i++) {
      while (rows[i][k] !== 0) {
        const quotient = Math.round(rows[k][k] / rows[i][k]);
        const remainder = rows[k].map((entry, j) => entry - quotient * rows[i][j]);
        remainder[rows.length] %= 2 * Math.PI;
        [rows[k], rows[i]] = [rows[i], remainder];
      }
    }
  }
  return rows;
}

export function rootCount(system: BinomialSystem): number {
  return system.reduce((count, row, k) => count * Math.abs(row[k]), 1);
}

/** The root of a given index below {@link rootCount}. */
export function binomialRoot(system: BinomialSystem, index: number): Point {
  const n = system.length;
  const angles = range(n).fill(0);
  for (let k = n - 1, rest = index; k >= 0; k--) {
    const [row, order] = [system[k], Math.abs(system[k][k])];
    const known = angles.reduce((total, angle, j) => total + row[j] * angle, 0);
    angles[k] = ((row[n] - known + 2 * Math.PI * (rest % order)) / row[k]) % (2 * Math.PI);
    rest = Math.floor(rest / order);
  }
  return toPoint(angles.map(onUnitCircle));
}
