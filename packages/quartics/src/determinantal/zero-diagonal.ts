// The matrix of a class in the coordinates that make four points of its octad the unit vectors.
// Its diagonal is then zero, and its other entries are multiples of bitangents.
import {
  applyMatrix,
  cross,
  dot,
  identityMatrix,
  makeSymmetric,
  type Matrix,
  range,
  type RingOperations,
  sum,
  type Vector,
} from '@hesse/arith/internal';
import type { Net } from '@hesse/octads';
import type { Scene } from '../steiner/scene.js';
import { threePairForm } from '../steiner/three-pairs.js';
import type { Table } from './table.js';

/** The identity f = scale·det(xA + yB + zC). */
export interface LinearMatrix<T> {
  readonly scale: T;
  /** The symmetric 4×4 matrices A, B, C. */
  readonly matrices: Net<T>;
}

export interface ZeroDiagonal<T> extends LinearMatrix<T> {
  /** Entry (a, b) of xA + yB + zC is this multiple of its bitangent. */
  readonly factors: Matrix<T>;
}

/** Formula (3.7) of Plaumann, Sturmfels and Vinzant, read from right to left. */
export function zeroDiagonal<T>(scene: Scene<T>, { lines, frame }: Table): ZeroDiagonal<T> {
  const { field } = scene;
  const line = (a: number, b: number): number => lines[frame[a]][frame[b]];
  const { c, beta, gamma } = threePairForm(scene, [
    [line(0, 1), line(2, 3)],
    [line(0, 2), line(1, 3)],
    [line(0, 3), line(1, 2)],
  ]);
  const firstRow = [field.zero, field.one, beta, gamma];
  const factors = makeSymmetric(4, (a, b) =>
    a === 0 ? firstRow[b] : a === b ? field.zero : field.one,
  );
  const matrices = range(3).map((v) =>
    makeSymmetric(4, (a, b) => {
      if (a === b) return field.zero;
      const coefficient = scene.line(line(a, b)).coefficients[v];
      return factors[a][b] === field.one ? coefficient : field.mul(factors[a][b], coefficient);
    }),
  );
  return { scale: c, matrices, factors };
}

/** Multiplying row and column 0 by r multiplies the determinant by r². */
export function scaleFirstIndex<T>(ring: RingOperations<T>, matrices: Net<T>, r: T): Net<T> {
  return matrices.map((matrix) =>
    makeSymmetric(4, (a, b) =>
      a > 0 ? matrix[a][b] : ring.mul(b > 0 ? r : ring.mul(r, r), matrix[a][b]),
    ),
  );
}

export interface OctadData<T> {
  /** The eight common points of the quadrics uᵀAu, uᵀBu, uᵀCu. */
  readonly octad: Matrix<T>;
  /**
   * The bitangent matrix O·(xA + yB + zC)·Oᵀ: its entry (i, j) is `bitangentFactors[i][j]` times
   * the bitangent whose place is `lines[i][j]`.
   */
  readonly bitangentFactors: Matrix<T>;
}

/**
 * For a further point O of the octad, row a of the matrix M gives the bitangent Σ_b O_b·M_ab. The three
 * entries of a row are independent, so rows 0 and 1 fix the ratios O₁ : O₂ : O₃ and O₀ : O₂ : O₃.
 */
export function octadOf<T>(
  scene: Scene<T>,
  { lines, frame }: Table,
  { matrices, factors }: ZeroDiagonal<T>,
): OctadData<T> {
  const { field } = scene;
  const entry = (a: number, b: number): Vector<T> => matrices.map((matrix) => matrix[a][b]);
  // Cramer's rule, without the determinant, which cancels in a ratio.
  const cofactors = (u: Vector<T>, v: Vector<T>, w: Vector<T>): T[][] => [
    cross(field, v, w),
    cross(field, w, u),
    cross(field, u, v),
  ];
  const byRow0 = cofactors(entry(0, 1), entry(0, 2), entry(0, 3));
  const byRow1 = [cross(field, entry(1, 2), entry(1, 3)), cross(field, entry(1, 0), entry(1, 2))];
  const units = identityMatrix(field, 4);
  const octad = range(8).map((k) => {
    if (frame.includes(k)) return units[frame.indexOf(k)];
    const [a1, a2, a3] = applyMatrix(field, byRow0, scene.line(lines[frame[0]][k]).coefficients);
    const [b0, b3] = applyMatrix(field, byRow1, scene.line(lines[frame[1]][k]).coefficients);
    const inverse = field.inverse(a3);
    return [field.div(b0, b3), field.mul(a1, inverse), field.mul(a2, inverse), field.one];
  });

  // A bitangent has the coefficient 1 at its pivot, so its factor is the entry's coefficient there.
  const toFrame = frame.map((i, a) =>
    range(8).map((k) =>
      frame.includes(k)
        ? factors[a][frame.indexOf(k)]
        : dot(field, matrices[scene.line(lines[i][k]).pivot][a], octad[k]),
    ),
  );
  const bitangentFactors = makeSymmetric(8, (k, l) => {
    if (k === l) return field.zero;
    if (frame.includes(k)) return toFrame[frame.indexOf(k)][l];
    if (frame.includes(l)) return toFrame[frame.indexOf(l)][k];
    const { pivot } = scene.line(lines[k][l]);
    const terms = frame.map((i, a) =>
      field.mul(octad[k][a], field.mul(toFrame[a][l], scene.line(lines[i][l]).coefficients[pivot])),
    );
    return sum(field, terms);
  });
  return { octad, bitangentFactors };
}
