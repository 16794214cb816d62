// One stretch of the central path, in doubles, for a problem that has been scaled to be well
// conditioned at its start. Nothing here is proved: the caller checks its results exactly.
import { range } from '../combinatorics.js';
import { makeMatrix, makeSymmetric, type Matrix, type Vector } from '../matrices/matrix.js';

/** Maximise objective·z + log det(constant + Σ zⱼ·directions[j]), with ever more weight on the objective. */
export interface LocalProblem {
  readonly constant: Matrix<number>;
  readonly directions: readonly Matrix<number>[];
  readonly objective: Vector<number>;
}

export interface Stage {
  readonly step: Vector<number>;
  /** By how many bits the weight of the objective has grown. */
  readonly gain: number;
  /** Whether the point is close to the central path. */
  readonly centred: boolean;
  /** An R that makes R·G·Rᵀ the identity, for the matrix G at the new point. */
  readonly basisChange: Matrix<number>;
  /** Its rows combine the directions into ones that are then orthonormal. */
  readonly directionChange: Matrix<number>;
}

const BITS_PER_ROUND = 3;
const MAX_STEPS = 200;
const CENTRED = 0.1;

/** A stage starts below the first condition number, and ends above the second. */
const WELL_CONDITIONED = 1e4;
const ILL_CONDITIONED = 1e10;

/** Pivots are raised to this share of the trace, so that a factor exists and still helps. */
const LEAST_PIVOT = 1e-14;

function dot(u: Vector<number>, v: Vector<number>): number {
  let total = 0;
  for (let k = 0; k < u.length; k++) total += u[k] * v[k];
  return total;
}

const trace = (matrix: Matrix<number>): number =>
  matrix.reduce((total, row, i) => total + row[i], 0);

function innerProduct(a: Matrix<number>, b: Matrix<number>): number {
  return a.reduce((total, row, i) => total + dot(row, b[i]), 0);
}

function congruence(matrix: Matrix<number>, basis: Matrix<number>): number[][] {
  const images = basis.map((v) => matrix.map((row) => dot(row, v)));
  return makeSymmetric(basis.length, (i, j) => dot(basis[i], images[j]));
}

/** The inverse R of the Cholesky factor, and an estimate of the condition number. */
function inverseCholesky(matrix: Matrix<number>): { factor: number[][]; condition: number } {
  const [size, total] = [matrix.length, trace(matrix)];
  const factor: number[][] = [];
  for (let i = 0; i < size; i++) {
    const lower = factor.map((row) => dot(row, matrix[i]));
    const pivot = Math.sqrt(Math.max(matrix[i][i] - dot(lower, lower), LEAST_PIVOT * total));
    const row = matrix.map((_, j) => Number(i === j));
    for (let k = 0; k < i; k++) for (let j = 0; j <= k; j++) row[j] -= lower[k] * factor[k][j];
    factor.push(row.map((entry) => entry / pivot));
  }
  return { factor, condition: (total * innerProduct(factor, factor)) / size ** 2 };
}

/** What Newton's method needs at one point. */
function linearise(
  { constant, directions }: LocalProblem,
  z: Vector<number>,
): Pick<Stage, 'basisChange' | 'directionChange'> & { slopes: number[]; condition: number } {
  const gram = makeMatrix(constant.length, constant.length, (i, j) =>
    directions.reduce((entry, direction, k) => entry + z[k] * direction[i][j], constant[i][j]),
  );
  const basis = inverseCholesky(gram);
  const scaled = directions.map((direction) => congruence(direction, basis.factor));
  const hessian = inverseCholesky(
    makeSymmetric(z.length, (i, j) => innerProduct(scaled[i], scaled[j])),
  );
  const condition = Math.max(basis.condition, hessian.condition);
  return {
    basisChange: basis.factor,
    directionChange: hessian.factor,
    slopes: scaled.map(trace),
    condition,
  };
}

/**
 * Damped Newton steps d/(1 + δ), which never leave the cone (Nesterov and Nemirovskii), until the weight
 * has grown by `wantedGain` bits or the doubles run out. A badly scaled problem is only rescaled.
 */
export function barrierStage(problem: LocalProblem, wantedGain: number): Stage {
  let step = problem.objective.map(() => 0);
  let [gain, centred] = [0, false];
  let here = linearise(problem, step);
  const steps = here.condition < WELL_CONDITIONED ? MAX_STEPS : 0;
  for (let count = 0; count < steps; count++) {
    const gradient = here.slopes.map((slope, k) => slope + 2 ** gain * problem.objective[k]);
    const { directionChange, condition } = here;
    const newton = directionChange.map((row) => dot(row, gradient));
    const decrement = Math.sqrt(dot(newton, newton));
    centred = decrement < CENTRED;
    if (condition > ILL_CONDITIONED * (centred ? 1 : 1e3) || (centred && gain >= wantedGain)) break;
    if (centred) {
      [gain, centred] = [gain + BITS_PER_ROUND, false];
      continue;
    }
    step = step.map(
      (z, j) =>
        z +
        range(step.length).reduce((d, k) => d + newton[k] * directionChange[k][j], 0) /
          (1 + decrement),
    );
    here = linearise(problem, step);
  }
  return {
    step,
    gain,
    centred,
    basisChange: here.basisChange,
    directionChange: here.directionChange,
  };
}
