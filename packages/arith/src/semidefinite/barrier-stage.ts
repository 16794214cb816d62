// One stretch of the central path, in doubles, for a problem that has been scaled to be well
// conditioned at its start. Nothing here is proved: the caller checks its results exactly.
import { range } from '../combinatorics.js';
import { makeMatrix, type Matrix, type Vector } from '../matrices/matrix.js';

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

function dot(u: Vector<number>, v: Vector<number>, length = u.length): number {
  let total = 0;
  for (let k = 0; k < length; k++) total += u[k] * v[k];
  return total;
}

function trace(matrix: Matrix<number>): number {
  let total = 0;
  for (let i = 0; i < matrix.length; i++) total += matrix[i][i];
  return total;
}

function innerProduct(a: Matrix<number>, b: Matrix<number>): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += dot(a[i], b[i]);
  return total;
}

/** −0 makes the engine store doubles from the start. */
const zeroMatrix = (size: number): number[][] => makeMatrix(size, size, () => -0);

/** Writes R·S·Rᵀ into `image`, for a lower triangular R. */
function congruence(matrix: Matrix<number>, basis: Matrix<number>, image: number[][]): void {
  const size = basis.length;
  // Row i first holds Rᵢ·S, whose entries up to j give entry (i, j). So j must fall.
  for (let i = 0; i < size; i++) {
    const row = image[i];
    for (let k = 0; k <= i; k++) row[k] = dot(basis[i], matrix[k], i + 1);
    for (let j = i; j >= 0; j--) image[j][i] = row[j] = dot(basis[j], row, j + 1);
  }
}

/** Writes into `factor` the inverse R of the Cholesky factor, and estimates the condition number. */
function inverseCholesky(matrix: Matrix<number>, factor: number[][]): number {
  const size = matrix.length;
  const total = trace(matrix);
  for (let i = 0; i < size; i++) {
    const row = factor[i].fill(-0);
    let square = matrix[i][i];
    for (let k = 0; k < i; k++) {
      const lower = dot(factor[k], matrix[i], k + 1);
      square -= lower * lower;
      for (let j = 0; j <= k; j++) row[j] -= lower * factor[k][j];
    }
    row[i] = 1;
    const pivot = Math.sqrt(Math.max(square, LEAST_PIVOT * total));
    for (let j = 0; j <= i; j++) row[j] /= pivot;
  }
  return (total * innerProduct(factor, factor)) / size ** 2;
}

/** What Newton's method needs at one point. */
interface Linearisation extends Pick<Stage, 'basisChange' | 'directionChange'> {
  readonly slopes: Vector<number>;
  readonly condition: number;
}

/** Each call of the result overwrites the matrices that the last one returned. */
function lineariser({ constant, directions }: LocalProblem): (z: Vector<number>) => Linearisation {
  const [size, count] = [constant.length, directions.length];
  const [gram, basisChange, ...scaled] = range(count + 2).map(() => zeroMatrix(size));
  const [hessian, directionChange] = [zeroMatrix(count), zeroMatrix(count)];
  return (z) => {
    for (let i = 0; i < size; i++) {
      for (let j = 0; j <= i; j++) {
        gram[i][j] = constant[i][j];
        for (let k = 0; k < count; k++) gram[i][j] += z[k] * directions[k][i][j];
      }
    }
    const basisCondition = inverseCholesky(gram, basisChange);
    for (let k = 0; k < count; k++) {
      congruence(directions[k], basisChange, scaled[k]);
      for (let j = 0; j <= k; j++) hessian[k][j] = innerProduct(scaled[k], scaled[j]);
    }
    const condition = Math.max(basisCondition, inverseCholesky(hessian, directionChange));
    return { basisChange, directionChange, slopes: scaled.map(trace), condition };
  };
}

/**
 * Damped Newton steps d/(1 + δ), which never leave the cone (Nesterov and Nemirovskii), until the weight
 * has grown by `wantedGain` bits or the doubles run out. A badly scaled problem is only rescaled.
 */
export function barrierStage(problem: LocalProblem, wantedGain: number): Stage {
  let step = problem.objective.map(() => 0);
  let [gain, centred] = [0, false];
  const linearise = lineariser(problem);
  let here = linearise(step);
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
        newton.reduce((d, weight, k) => d + weight * directionChange[k][j], 0) / (1 + decrement),
    );
    here = linearise(step);
  }
  return {
    step,
    gain,
    centred,
    basisChange: here.basisChange,
    directionChange: here.directionChange,
  };
}
