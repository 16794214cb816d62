import {
  type Ball,
  type BallField,
  ballField,
  ballSign,
  bitsForDigits,
  congruence,
  dot,
  excludesZero,
  kernelOfRank,
  makeSymmetric,
  mapMatrix,
  type Matrix,
  type MatrixPencil,
  type Rational,
  solveUniquely,
  Undecided,
  type Vector,
  weightedSquares,
} from '@hesse/arith/internal';
import type { FormInput } from '@hesse/poly';
import { FACTORS } from '../squares/gram-matrix.js';
import { sumsOfSquares } from '../squares/sums-of-squares.js';

/** Whether a dual solution that lives on the kernel of the vertex is proved to be definite there. */
function isStrictlyOptimal(
  field: BallField,
  { directions }: MatrixPencil<Rational>,
  objective: Vector<Ball>,
  gram: Matrix<Ball>,
): boolean {
  try {
    const basis = kernelOfRank(field, gram, 3);
    const system = directions.map((direction) => {
      const restricted = congruence(field, mapMatrix(direction, field.fromRational), basis);
      return FACTORS.map(([i, j]) =>
        i === j ? restricted[i][j] : field.add(restricted[i][j], restricted[i][j]),
      );
    });
    const entries = solveUniquely(
      field,
      system,
      objective.map((c) => [field.neg(c)]),
    ).flat();
    const dual = makeSymmetric(3, (i, j) => entries[i === j ? i : i + j + 2]);
    return weightedSquares(field, dual, 3).every(({ weight }) => ballSign(weight) > 0);
  } catch (error) {
    if (error instanceof Undecided) return false;
    throw error;
  }
}

/**
 * What the eight vertices of a smooth positive quartic prove about a maximum that is at least `lower`:
 * that it is one of them, or that its rank is more than 3 because none of them is as good.
 */
export function rankFromVertices(
  f: FormInput,
  pencil: MatrixPencil<Rational>,
  objective: Vector<Rational>,
  lower: Rational,
  digits: number,
): 'three' | 'more' | 'unknown' {
  const field = ballField(bitsForDigits(digits) + 64);
  const c = objective.map(field.fromRational);
  const contenders = sumsOfSquares(f, { digits }).representations.filter(({ psd, lambda }) => {
    const excess = field.sub(dot(field, c, lambda), field.fromRational(lower));
    return psd && !(excludesZero(excess) && ballSign(excess) < 0);
  });
  if (contenders.length === 0) return 'more';
  return contenders.some(({ gram }) => isStrictlyOptimal(field, pencil, c, gram))
    ? 'three'
    : 'unknown';
}
