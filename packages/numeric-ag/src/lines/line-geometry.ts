// Exact constructions with lines in three-space, in Plücker's coordinates p01, p02, p03, p12, p13, p23.
import {
  combineVectors,
  cross,
  dot,
  integerKernel,
  integerRank,
  integers,
  primitiveVector,
  type Random,
  range,
  subsets,
  type Vector,
} from '@hesse/arith/internal';
import { monomialValues } from '@hesse/poly/internal';
import type { Line } from './read-lines.js';

const PAIRS = [...subsets(range(4), 2)];

/** Random choices were special after all. The caller draws again. */
export class SpecialPosition extends Error {}

function requireGeneral(holds: boolean): void {
  if (!holds) throw new SpecialPosition();
}

/** Large enough that a coincidence is most unlikely, and small enough to print. */
export function randomVector(length: number, random: Random): bigint[] {
  return range(length).map(() => random.bigInteger(-999n, 999n));
}

/** A random point of a line. */
export function randomPointOn(line: Line, random: Random): bigint[] {
  return combineVectors(integers, randomVector(2, random), line);
}

function pluecker([u, v]: Line): bigint[] {
  return PAIRS.map(([i, j]) => u[i] * v[j] - u[j] * v[i]);
}

/** Two lines meet when the coordinates of one are orthogonal to the dual of the other. */
function dual([a, b, c, d, e, f]: Vector<bigint>): bigint[] {
  return [f, -e, d, c, -b, a];
}

function meetOfPlanes(planes: readonly Vector<bigint>[]): Line {
  const points = integerKernel(planes);
  requireGeneral(points.length === 2);
  return points;
}

/** The plane that some points span. */
function planeThrough(points: readonly Vector<bigint>[]): bigint[] {
  const planes = integerKernel(points);
  requireGeneral(planes.length === 1);
  return planes[0];
}

/** The line common to the plane of a and b and the plane of c and d. */
export function meetOfSpans(a: Line, b: Line, c: Line, d: Line): Line {
  return meetOfPlanes([planeThrough([...a, ...b]), planeThrough([...c, ...d])]);
}

/** The point common to two lines that meet. */
export function meetingPoint(first: Line, second: Line): bigint[] {
  const points = integerKernel([...integerKernel(first), ...integerKernel(second)]);
  requireGeneral(points.length === 1);
  return points[0];
}

/** The line through a point that meets two skew ones. */
export function transversalThrough(point: Vector<bigint>, lines: readonly Line[]): Line {
  return meetOfPlanes(lines.map((line) => planeThrough([point, ...line])));
}

/** The value of the quadric through three skew lines, as a function. */
function quadricThrough(lines: readonly Line[]): (point: Vector<bigint>) => bigint {
  const values = (point: Vector<bigint>): bigint[] => monomialValues(integers, 2, point);
  const points = lines.flatMap((line) => [...line, combineVectors(integers, [1n, 1n], line)]);
  const quadrics = integerKernel(points.map(values));
  requireGeneral(quadrics.length === 1);
  return (point) => dot(integers, quadrics[0], values(point));
}

/**
 * The fourth point of a plane on the quadrics of two triples of lines, when three are known. In
 * their coordinates each quadric cuts a conic α·yz + β·zx + γ·xy, which is linear in 1/x, 1/y, 1/z.
 */
export function fourthCommonPoint(
  first: readonly Line[],
  second: readonly Line[],
  known: readonly Vector<bigint>[],
): bigint[] {
  const sides = range(3).map((k) => combineVectors(integers, [1n, 1n], known.toSpliced(k, 1)));
  const [a, b, c] = cross(
    integers,
    sides.map(quadricThrough(first)),
    sides.map(quadricThrough(second)),
  );
  return primitiveVector(combineVectors(integers, [b * c, c * a, a * b], known));
}

/**
 * The second line that meets four, when one is known. The four linear conditions leave a pencil
 * through the known k and some r, which meets Klein's quadric again at ⟨r, r⟩·k − 2·⟨r, k⟩·r.
 */
export function otherTransversal(lines: readonly Line[], known: Line): Line {
  const k = pluecker(known);
  const pencil = integerKernel(lines.map((line) => dual(pluecker(line))));
  requireGeneral(pencil.length === 2);
  const r = integerRank([k, pencil[0]]) === 2 ? pencil[0] : pencil[1];
  const weights = [dot(integers, r, dual(r)), -2n * dot(integers, r, dual(k))];
  const [a, b, c, d, e, f] = dual(primitiveVector(combineVectors(integers, weights, [k, r])));
  // The rows of the dual Plücker matrix are planes through the line.
  return meetOfPlanes([
    [0n, a, b, c],
    [-a, 0n, d, e],
    [-b, -d, 0n, f],
    [-c, -e, -f, 0n],
  ]);
}
