// The quadrics M(p) for p on the bitangent b_ij all contain the line through the points i and j of the
// octad. So two bitangents share a label in the class of M exactly when those lines meet.
import {
  adjugate,
  type Ball,
  type BallField,
  bestPivot,
  combineMatrices,
  dot,
  makeMatrix,
  range,
  type RingOperations,
  subsets,
  sum,
  type Vector,
} from '@hesse/arith/internal';
import type { Net } from '@hesse/octads';
import { pointFromChart } from '../bitangents/chart.js';
import type { Scene } from '../steiner/scene.js';

/** The number a + b·s. */
type Residue = readonly [a: Ball, b: Ball];

/** The ring C[s]/(s² + q₁s + q₂) of functions on two points, which may coincide. */
function quadraticAlgebra(field: BallField, [q1, q2]: Vector<Ball>): RingOperations<Residue> {
  const { add, sub, mul, neg, zero } = field;
  return {
    zero: [zero, zero],
    one: [field.one, zero],
    add: ([a, b], [c, d]) => [add(a, c), add(b, d)],
    sub: ([a, b], [c, d]) => [sub(a, c), sub(b, d)],
    neg: ([a, b]) => [neg(a), neg(b)],
    mul([a, b], [c, d]) {
      const top = mul(b, d);
      return [sub(mul(a, c), mul(q2, top)), sub(add(mul(a, d), mul(b, c)), mul(q1, top))];
    },
    fromInteger: (n) => [field.fromInteger(n), zero],
  };
}

const COORDINATES = range(4);
const PLANES = [...subsets(COORDINATES, 2)];

/**
 * The Plücker coordinates of the secant of the octad for one bitangent, up to a factor.
 *
 * It is the line through the kernels v of M at the two points of contact. There adj M = v·vᵀ, so a sum of
 * columns is a multiple a + b·s of v, and the line is a ∧ b. That is quadratic in the choice of columns,
 * so it is not zero for some one or two of them.
 */
export function octadSecant(scene: Scene<Ball, BallField>, net: Net<Ball>, line: number): Ball[] {
  const { field } = scene;
  const ring = quadraticAlgebra(field, scene.quadratic(line));
  const [constant, slope] = [
    [field.zero, field.one],
    [field.one, field.zero],
  ].map((xy) =>
    combineMatrices(field, pointFromChart(field, scene.chart, scene.line(line), xy), net),
  );
  const cofactors = adjugate(
    ring,
    makeMatrix(4, 4, (i, j): Residue => [constant[i][j], slope[i][j]]),
  );
  const wedges = [...subsets(COORDINATES, 1), ...PLANES].map((columns) => {
    const v = cofactors.map((row) =>
      sum(
        ring,
        columns.map((k) => row[k]),
      ),
    );
    return PLANES.map(([i, j]) =>
      field.sub(field.mul(v[i][0], v[j][1]), field.mul(v[j][0], v[i][1])),
    );
  });
  return wedges[Math.floor(Math.max(0, bestPivot(field, wedges.flat())) / PLANES.length)];
}

/** The pairing of Plücker coordinates that is zero exactly when the lines meet. */
export function pluckerPairing(field: BallField, p: Vector<Ball>, q: Vector<Ball>): Ball {
  return dot(field, p, [q[5], field.neg(q[4]), q[3], q[2], field.neg(q[1]), q[0]]);
}
