// The central path of a small semidefinite program, to any accuracy. Near the optimum its Newton
// systems are too ill-conditioned for doubles. So the point, a basis of the space of the matrices and
// a basis of the directions are kept exactly, and each stage runs in doubles in those bases.
import { binaryExponent, scaleDouble } from '../doubles.js';
import { LimitError } from '../errors.js';
import { bitLength, integers, maxBitLength, shift } from '../integers/integer.js';
import { inertia } from '../matrices/inertia.js';
import {
  applyMatrix,
  combineMatrices,
  combineVectors,
  congruence,
  identityMatrix,
  makeMatrix,
  mapMatrix,
  type Matrix,
  multiplyMatrices,
  type Vector,
} from '../matrices/matrix.js';
import { clearDenominators, dyadic, type Rational, rationals } from '../rationals/rational.js';
import { barrierStage } from './barrier-stage.js';

/** The symmetric matrices F(y) = constant + Σ yᵢ·directions[i], for independent directions. */
export interface MatrixPencil<T> {
  readonly constant: Matrix<T>;
  readonly directions: readonly Matrix<T>[];
}

export function pencilAt(
  { constant, directions }: MatrixPencil<Rational>,
  y: Vector<Rational>,
): Rational[][] {
  return combineMatrices(rationals, [rationals.one, ...y], [constant, ...directions]);
}

/** Square matrices of one size as integers over one positive denominator. */
export function integralMatrices(matrices: readonly Matrix<Rational>[]): {
  matrices: bigint[][][];
  denominator: bigint;
} {
  const { numerators, denominator } = clearDenominators(matrices.flat(2));
  const size = matrices[0].length;
  return {
    matrices: matrices.map((_, k) =>
      makeMatrix(size, size, (i, j) => numerators[(k * size + i) * size + j]),
    ),
    denominator,
  };
}

export function isPositiveDefinite(symmetric: Matrix<Rational>): boolean {
  return inertia(integers, integralMatrices([symmetric]).matrices[0]).positive === symmetric.length;
}

/** Integers n, and an exponent e, with n·2^e the doubles to 48 bits of the largest. */
function toFixedPoint(rows: Matrix<number>): { entries: bigint[][]; exponent: number } {
  const exponent = binaryExponent(Math.max(...rows.flat().map(Math.abs), 2 ** -200)) - 48;
  return {
    entries: mapMatrix(rows, (x) => BigInt(Math.round(scaleDouble(x, -exponent)))),
    exponent,
  };
}

/**
 * A multiple of the product of two lower triangular matrices, less the bits that lie far below its least
 * singular value. That is at least the determinant over a power of the norm.
 */
function changeBasis(change: Matrix<number>, basis: Matrix<bigint>): Matrix<bigint> {
  const product = multiplyMatrices(integers, toFixedPoint(change).entries, basis);
  const normBits = maxBitLength(product.flat()) + product.length;
  const leastBits = product.reduce((bits, row, i) => bits + bitLength(row[i]) - normBits, normBits);
  return leastBits > 64 ? mapMatrix(product, (n) => shift(n, 64 - leastBits)) : product;
}

/** n·2^−bits as a double, for n below 2^bits. */
function toDouble(n: bigint, bits: number): number {
  return Number(shift(n, 62 - bits)) * 2 ** -62;
}

function log2Integer(n: bigint): number {
  return bitLength(n) + Math.log2(toDouble(n, bitLength(n)));
}

/** Stages that only rescale or recentre gain many bits each: one for each bit of the data, and these. */
const SPARE_STAGES = 50;

/** Follows the maximisers of objective·y/μ + log det F(y) as μ falls, from a dyadic point where F is definite. */
export class CentralPath {
  /** By how many bits μ has fallen. */
  progress = 0;
  /** log₂ μ, once it has been chosen. */
  log2Mu = NaN;
  /** Its rows are a basis in which F(y) is near a multiple of the identity. */
  basis: Matrix<bigint>;
  /** Its rows are directions that are nearly orthonormal in that basis. */
  directions: Matrix<bigint>;
  point: Vector<Rational>;
  private readonly integral: readonly Matrix<bigint>[];
  private readonly objective: { numerators: bigint[]; denominator: bigint };

  constructor(
    pencil: MatrixPencil<Rational>,
    objective: Vector<Rational>,
    start: Vector<Rational>,
  ) {
    this.integral = integralMatrices([pencil.constant, ...pencil.directions]).matrices;
    this.objective = clearDenominators(objective);
    this.basis = identityMatrix(integers, pencil.constant.length);
    this.directions = identityMatrix(integers, start.length);
    this.point = start;
  }

  /**
   * Moves to a central point at which μ is smaller by up to so many bits; by about 15 if more are asked.
   *
   * @throws LimitError `no-convergence`.
   */
  advance(wantedGain: number): void {
    const goal = this.progress + wantedGain;
    const limit = SPARE_STAGES + maxBitLength(this.integral.flat(2));
    for (let stage = 0; stage < limit; stage++) if (this.runStage(goal - this.progress)) return;
    throw new LimitError('no-convergence', 'the interior-point method did not converge');
  }

  private runStage(wantedGain: number): boolean {
    const { numerators, denominator } = clearDenominators(this.point);
    const [, ...given] = this.integral;
    const constant = congruence(
      integers,
      combineMatrices(integers, [denominator, ...numerators], this.integral),
      this.basis,
    );
    const rebased = given.map((matrix) => congruence(integers, matrix, this.basis));
    const directions = this.directions.map((weights) =>
      combineMatrices(integers, weights, rebased),
    );
    const slopes = applyMatrix(integers, this.directions, this.objective.numerators);
    const [constantBits, directionBits, slopeBits] = [
      constant.flat(),
      directions.flat(2),
      slopes,
    ].map(maxBitLength);
    // One unit of the local variables is this power of two along `directions`. Denominators are dyadic.
    const unit = constantBits - directionBits - (bitLength(denominator) - 1);
    const log2Slope = slopeBits + unit - log2Integer(this.objective.denominator);
    // Until the path is reached, the objective gets a weight that leaves the point near the centre.
    if (this.progress === 0) this.log2Mu = log2Slope + 2;
    const weight = 2 ** (log2Slope - this.log2Mu);
    const stage = barrierStage(
      {
        constant: mapMatrix(constant, (n) => toDouble(n, constantBits)),
        directions: directions.map((matrix) =>
          mapMatrix(matrix, (n) => toDouble(n, directionBits)),
        ),
        objective: slopes.map((n) => weight * toDouble(n, slopeBits)),
      },
      wantedGain,
    );
    const step = toFixedPoint([stage.step]);
    const move = combineVectors(integers, step.entries[0], this.directions);
    this.point = this.point.map((y, k) => rationals.add(y, dyadic(move[k], step.exponent + unit)));
    this.basis = changeBasis(stage.basisChange, this.basis);
    this.directions = changeBasis(stage.directionChange, this.directions);
    this.progress += stage.gain;
    this.log2Mu -= stage.gain;
    return stage.centred;
  }
}
