import type { BallField } from '../balls/arithmetic.js';
import { type Ball, realBounds } from '../balls/ball.js';
import { withRisingPrecision } from '../balls/precision.js';
import { decided } from '../balls/undecided.js';
import { integers } from '../integers/integer.js';
import { solveUniquely } from '../matrices/gauss-jordan.js';
import { inertia } from '../matrices/inertia.js';
import {
  applyMatrix,
  combineMatrices,
  congruence,
  dot,
  identityMatrix,
  makeSymmetric,
  mapMatrix,
  type Matrix,
  transpose,
  type Vector,
} from '../matrices/matrix.js';
import { dyadic, type Rational, rational, rationals } from '../rationals/rational.js';
import { sum } from '../rings/operations.js';
import type { FieldOperations } from '../rings/ring.js';
import {
  CentralPath,
  integralMatrices,
  isPositiveDefinite,
  type MatrixPencil,
  pencilAt,
} from './central-path.js';
import { magnitude, roundToDyadic } from './interior-point.js';

/** A maximum between two bounds, each with a certificate that was checked in rational arithmetic. */
export interface SemidefiniteOptimum {
  /** F(point) is positive definite, and `lower` is the objective there. */
  readonly point: Vector<Rational>;
  readonly lower: Rational;
  /**
   * A positive definite X with tr(X·directions[i]) = −objective[i]. Then tr(X·F(y)) ≥ 0 shows that the
   * objective is at most `upper` = tr(X·constant) at every feasible y.
   */
  readonly dual: Matrix<Rational>;
  readonly upper: Rational;
  /** The number of eigenvalues that did not shrink with μ: the greatest optimal rank, but not proved. */
  readonly apparentRank: number;
}

/** The matrix X + Σ uᵢ·directions[i] nearest to X whose products with the directions are the targets. */
function project<T>(
  field: FieldOperations<T>,
  X: Matrix<T>,
  directions: readonly Matrix<T>[],
  targets: Vector<T>,
): T[][] {
  const flat = directions.map((direction) => direction.flat());
  const residuals = applyMatrix(field, flat, X.flat()).map((value, i) => [
    field.sub(targets[i], value),
  ]);
  const weights = solveUniquely(
    field,
    makeSymmetric(flat.length, (i, j) => dot(field, flat[i], flat[j])),
    residuals,
  );
  return combineMatrices(field, [field.one, ...weights.flat()], [X, ...directions]);
}

/**
 * On the central path X = μ·F(y)⁻¹ is a dual solution. In the path's basis that is a multiple of the
 * identity, which stays definite when it is moved onto the dual equations there.
 */
function approximateDual(
  field: BallField,
  path: CentralPath,
  pencil: MatrixPencil<Rational>,
  objective: Vector<Rational>,
): Ball[][] {
  const { matrices, denominator } = integralMatrices([
    pencilAt(pencil, path.point),
    ...pencil.directions,
  ]);
  const [here, ...rebased] = matrices.map((matrix) => congruence(integers, matrix, path.basis));
  const directions = path.directions.map((weights) =>
    mapMatrix(combineMatrices(integers, weights, rebased), field.fromInteger),
  );
  const slopes = applyMatrix(
    field,
    mapMatrix(path.directions, field.fromInteger),
    objective.map(field.fromRational),
  );
  const mu = dyadic(
    BigInt(Math.round(2 ** (20 + path.log2Mu - Math.floor(path.log2Mu)))),
    Math.floor(path.log2Mu) - 20,
  );
  const share = field.fromRational(
    rationals.div(
      mu,
      rational(
        sum(
          integers,
          here.map((row, i) => row[i]),
        ),
        BigInt(here.length),
      ),
    ),
  );
  const start = mapMatrix(identityMatrix(field, here.length), (entry) => field.mul(entry, share));
  const local = project(field, start, directions, slopes.map(field.neg));
  const back = congruence(field, local, transpose(mapMatrix(path.basis, field.fromInteger)));
  return mapMatrix(back, (entry) => field.mul(entry, field.fromInteger(denominator)));
}

/** Eigenvalues that vanish at the optimum shrink at least fourfold over this many bits of μ, in practice. */
const RANK_BITS = 12;

/** The gap is about size·μ, and these bits leave room for that factor and for rounding. */
const GAP_BITS = 6;

/**
 * Maximises objective·y ≠ 0 over a bounded spectrahedron, from a dyadic point of its interior. The gap is
 * at most 2^−bits times the larger of 1 and the maximum, and as small against the range of the objective.
 */
export function maximiseOverSpectrahedron(
  pencil: MatrixPencil<Rational>,
  objective: Vector<Rational>,
  start: Vector<Rational>,
  bits: number,
): SemidefiniteOptimum {
  const path = new CentralPath(pencil, objective, start);
  const tolerance = (): number =>
    Math.max(magnitude([dot(rationals, objective, path.point)]) - 2, 0) - bits;
  const missingBits = (): number =>
    Math.max(path.log2Mu + GAP_BITS - tolerance(), Math.max(bits, 2 * RANK_BITS) - path.progress);
  const visited: { progress: number; point: Vector<Rational> }[] = [];
  path.advance(RANK_BITS);
  while (missingBits() > 0) {
    visited.push({ progress: path.progress, point: path.point });
    path.advance(missingBits());
  }

  const earlier =
    visited.findLast(({ progress }) => progress <= path.progress - RANK_BITS)?.point ?? start;
  const comparison = combineMatrices(
    rationals,
    [rational(4n), rational(-1n)],
    [pencilAt(pencil, path.point), pencilAt(pencil, earlier)],
  );
  const apparentRank = inertia(integers, integralMatrices([comparison]).matrices[0]).positive;

  const firstBits = Math.ceil(path.progress) + 24;
  const certify = (field: BallField): SemidefiniteOptimum => {
    const round = (values: readonly Rational[], value: Rational): Rational =>
      roundToDyadic(value, Math.max(magnitude(values), -field.precision) - field.precision + 32);
    const point = path.point.map((y) => round(path.point, y));
    const centres = mapMatrix(
      approximateDual(field, path, pencil, objective),
      (entry) => realBounds(entry).lower,
    );
    const entries = centres.flat();
    const dual = project(
      rationals,
      mapMatrix(centres, (x) => round(entries, x)),
      pencil.directions,
      objective.map(rationals.neg),
    );
    const [lower, upper] = [
      dot(rationals, objective, point),
      dot(rationals, dual.flat(), pencil.constant.flat()),
    ];
    const isTight = magnitude([rationals.sub(upper, lower)]) <= tolerance();
    decided(
      isTight && isPositiveDefinite(pencilAt(pencil, point)) && isPositiveDefinite(dual),
      'a certificate of the optimum',
    );
    return { point, lower, dual, upper, apparentRank };
  };
  return withRisingPrecision(firstBits + 32, certify);
}
