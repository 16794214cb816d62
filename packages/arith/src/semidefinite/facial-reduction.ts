import { ballField } from '../balls/arithmetic.js';
import { errorBall } from '../balls/ball.js';
import { guessRational } from '../balls/recognition.js';
import { Undecided } from '../balls/undecided.js';
import { maxBitLength } from '../integers/integer.js';
import { kernel, rowReduceOfRank, solve } from '../matrices/gauss-jordan.js';
import {
  applyMatrix,
  combineMatrices,
  congruence,
  mapMatrix,
  type Matrix,
  transpose,
} from '../matrices/matrix.js';
import { type Rational, rationals } from '../rationals/rational.js';
import { type MatrixPencil, pencilAt } from './central-path.js';
import { integralMatrices } from './integer-matrices.js';
import { findInteriorPoint } from './interior-point.js';

/** A member that is definite on the row space `rows` and kills its complement, if one is found. */
function memberOnFace(
  pencil: MatrixPencil<Rational>,
  rows: Matrix<Rational>,
  bits: number,
): Matrix<Rational> | undefined {
  const killed = kernel(rationals, rows);
  const images = (matrix: Matrix<Rational>): Rational[] =>
    killed.flatMap((v) => applyMatrix(rationals, matrix, v));
  const system = transpose(pencil.directions.map(images));
  const particular = solve(rationals, system, images(pencil.constant).map(rationals.neg));
  if (particular === undefined) return undefined;
  const directions = kernel(rationals, system).map((weights) =>
    combineMatrices(rationals, weights, pencil.directions),
  );
  const face = { constant: pencilAt(pencil, particular), directions };
  const restrict = (matrix: Matrix<Rational>): Matrix<Rational> =>
    congruence(rationals, matrix, rows);
  const { point } = findInteriorPoint(
    { constant: restrict(face.constant), directions: directions.map(restrict) },
    bits,
  );
  return point && pencilAt(face, point);
}

/** Each search goes twice as far along the path as the last. The cost grows like the cube. */
const [FIRST_BITS, MAX_BITS] = [128, 4096];

/** A basis of the row space, taking the matrix to have this rank, if it is near simple fractions. */
function guessRowSpace(
  matrix: Matrix<Rational>,
  rank: number,
  places: number,
): Matrix<Rational> | undefined {
  const field = ballField(16 * places);
  const tolerance = errorBall(1, -places, true);
  try {
    const { rows } = rowReduceOfRank(field, mapMatrix(matrix, field.fromRational), rank);
    return mapMatrix(rows, (entry) => guessRational(field.add(entry, tolerance)));
  } catch (error) {
    if (error instanceof Undecided) return undefined;
    throw error;
  }
}

/**
 * A rational semidefinite member of a pencil that has no definite one. The central path tends to the
 * inside of the set of such members, all of which share one row space; if that space is rational, the path
 * suggests it. What is returned is proved, but finding nothing proves nothing.
 */
export function findSemidefiniteMember(
  pencil: MatrixPencil<Rational>,
): { matrix: Matrix<Rational>; rank: number } | undefined {
  const dataBits = maxBitLength(integralMatrices([pencil.constant]).matrices.flat(2));
  for (let bits = FIRST_BITS; bits <= Math.min(64 * (dataBits + 8), MAX_BITS); bits *= 2) {
    const limit = pencilAt(pencil, findInteriorPoint(pencil, bits).last);
    // Where the zeros of the pencil are very degenerate, the path converges like a high root of μ.
    for (const places of [0.8, 0.4, 0.2, 0.1].map((share) => Math.ceil(share * bits))) {
      for (let rank = 1; rank < limit.length; rank++) {
        const rows = guessRowSpace(limit, rank, places);
        const matrix = rows && memberOnFace(pencil, rows, bits);
        if (matrix) return { matrix, rank };
      }
    }
  }
  return undefined;
}
