// Near a cluster of m roots Aberth's iteration gains only about 3/m bits a step. The centre of the
// cluster is a simple root of the (m − 1)-th derivative, so Newton's method finds it quickly, and
// seen from there the roots of the cluster are no longer close (Bini and Fiorentino, MPSolve).
import {
  type Ball,
  type BallField,
  binomial,
  centre,
  exactBall,
  excludesZero,
  log2Of,
  modulusAbove,
  range,
  sum,
} from '@hesse/arith/internal';
import { taylorShift, type Univariate } from '../univariate/univariate.js';
import { guessRoots } from './aberth.js';
import { ballEvaluator } from './ball-evaluation.js';
import { areApart, type Site } from './sites.js';

/** A restart must bring the guesses this many bits closer together, so restarts cannot cycle. */
const LEAST_GAIN = 2;

const size = (a: Ball): number => log2Of(modulusAbove(a));

/** The connected components, with more than one member, of the union of the discs. */
export function overlappingGroups(field: BallField, discs: readonly Site[]): number[][] {
  const groups: number[][] = [];
  let unvisited = range(discs.length);
  while (unvisited.length > 0) {
    const group = unvisited.splice(0, 1);
    for (const i of group) {
      const meets = unvisited.filter((j) => !areApart(field, discs[i], discs[j]));
      if (meets.length > 0) unvisited = unvisited.filter((j) => !meets.includes(j));
      group.push(...meets);
    }
    if (group.length > 1) groups.push(group);
  }
  return groups;
}

/** The root of the derivative of the given order within about 2^reach of `start`, if there is one. */
function clusterCentre(
  field: BallField,
  f: Univariate<bigint>,
  order: number,
  start: Ball,
  reach: number,
): Ball | undefined {
  const [value, slope] = [order, order + 1].map((j) =>
    ballEvaluator(f.slice(j).map((c, k) => c * binomial(k + j, j) * BigInt(j === order ? 1 : j))),
  );
  let point = start;
  for (let round = 0; round < Math.log2(field.precision) + 8; round++) {
    const [height, steepness] = [value(field, point), slope(field, point)];
    if (!excludesZero(height) || !excludesZero(steepness)) break;
    const step = field.div(height, steepness);
    if (size(step) > reach + 1) return undefined;
    point = centre(field.sub(point, step));
  }
  return point;
}

/** Better guesses for a group of roots, if they lie much closer together than their guesses do. */
export function restartCluster(
  field: BallField,
  f: Univariate<bigint>,
  guesses: readonly Ball[],
): Ball[] | undefined {
  const count = guesses.length;
  const mean = centre(field.div(sum(field, guesses), field.fromInteger(count)));
  const spread = Math.max(...guesses.map((z) => size(field.sub(z, mean))));
  const origin = clusterCentre(field, f, count - 1, mean, spread);
  if (origin === undefined) return undefined;

  const coefficients = f.map((c) => exactBall(c));
  // A coefficient lost in rounding counts as large as it may be: its roots wait for more precision.
  const local = taylorShift(field, coefficients, origin, count + 1).map((c) =>
    excludesZero(c) ? c : exactBall(BigInt(Math.ceil(c.radius)), 0n, c.exponent),
  );
  const top = size(local[count]);
  const radius = Math.max(...range(count).map((k) => (size(local[k]) - top) / (count - k)));
  if (!(radius < spread - LEAST_GAIN)) return undefined;
  return guessRoots(local).map((offset) => centre(field.add(origin, offset)));
}
