import { adjugate, combineMatrices, type Matrix, type RingOperations } from '@hesse/arith/internal';

/** The polarised adjugate adj(A + B) − adj A − adj B of two 3×3 matrices. It is bilinear. */
export function mixedAdjugate<T>(ring: RingOperations<T>, a: Matrix<T>, b: Matrix<T>): T[][] {
  const [plus, minus] = [ring.one, ring.neg(ring.one)];
  const terms = [combineMatrices(ring, [plus, plus], [a, b]), a, b];
  const adjugates = terms.map((matrix) => adjugate(ring, matrix));
  return combineMatrices(ring, [plus, minus, minus], adjugates);
}
