// Everyday surfaces as quadrics, negative inside. An axis or normal need not have length 1.
import {
  applyMatrix,
  combineMatrices,
  dot,
  formatRational,
  identityMatrix,
  InputError,
  makeSymmetric,
  type Matrix,
  rank,
  type Rational,
  rationals,
  type Vector,
} from '@hesse/arith/internal';
import { type Form, quadraticForm, type RationalInput, readRational } from '@hesse/poly/internal';

/** A point or direction x, y, z. */
export type Triple = readonly RationalInput[];

const { zero, one, add, mul, div, neg, isZero } = rationals;
const IDENTITY = identityMatrix(rationals, 3);

function readTriple(input: Triple, name: string): Rational[] {
  if (input.length === 3) return input.map(readRational);
  throw new InputError('wrong-length', `expected 3 numbers for the ${name}, got ${input.length}`);
}

function readDirection(input: Triple, name: string): Rational[] {
  const direction = readTriple(input, name);
  if (direction.every(isZero)) throw new InputError('bad-shape', `the ${name} must not be zero`);
  return direction;
}

function squareOfLength(input: RationalInput, name: string): Rational {
  const length = readRational(input);
  if (length.numerator > 0n) return mul(length, length);
  throw new InputError('bad-shape', `expected a positive ${name}, got ${formatRational(length)}`);
}

/** The matrix of the squared length of the projection to a direction. */
function projection(axis: Vector<Rational>): Matrix<Rational> {
  const norm = dot(rationals, axis, axis);
  return makeSymmetric(3, (i, j) => div(mul(axis[i], axis[j]), norm));
}

/** The quadric (p − centre)ᵀ·block·(p − centre) − level. */
function centred(
  block: Matrix<Rational>,
  centre: Vector<Rational>,
  level: Rational,
): Form<Rational> {
  const linear = applyMatrix(rationals, block, centre).map(neg);
  const constant = neg(add(dot(rationals, linear, centre), level));
  const rows = [...block.map((row, i) => [...row, linear[i]]), [...linear, constant]];
  return quadraticForm(rationals, rows);
}

/**
 * The sphere of a centre and radius.
 *
 * @throws InputError `bad-shape`, `wrong-length` or `not-finite`, as do the other shapes.
 * @example
 * pencilType(sphere([0, 0, 0], 2), sphere([3, 0, 0], 1)).realType; // 'point'
 */
export function sphere(centre: Triple, radius: RationalInput): Form<Rational> {
  return centred(IDENTITY, readTriple(centre, 'centre'), squareOfLength(radius, 'radius'));
}

/**
 * The ellipsoid with these radii along x, y and z, or along three given axes. Axes that rounding
 * has left not quite perpendicular are taken as they are.
 *
 * @example
 * pencilType(ellipsoid([0, 0, 0], [1, 1, 2]), sphere([0, 0, 0], 1)).realType; // 'double-conic'
 */
export function ellipsoid(
  centre: Triple,
  radii: Triple,
  axes: readonly Triple[] = IDENTITY,
): Form<Rational> {
  const weights = readTriple(radii, 'radii').map((r) => div(one, squareOfLength(r, 'radius')));
  const directions = axes.map((axis) => readDirection(axis, 'axis'));
  if (directions.length !== 3 || rank(rationals, directions) !== 3) {
    throw new InputError('bad-shape', 'expected 3 independent axes');
  }
  const block = combineMatrices(rationals, weights, directions.map(projection));
  return centred(block, readTriple(centre, 'centre'), one);
}

/**
 * The circular cylinder about the line through `point` along `axis`.
 *
 * @example
 * pencilType(cylinder([0, 0, 0], [1, 0, 0], 1), cylinder([0, 0, 0], [0, 1, 0], 1)).segre; // '[11(11)]'
 */
export function cylinder(point: Triple, axis: Triple, radius: RationalInput): Form<Rational> {
  const along = projection(readDirection(axis, 'axis'));
  const block = combineMatrices(rationals, [one, neg(one)], [IDENTITY, along]);
  return centred(block, readTriple(point, 'point'), squareOfLength(radius, 'radius'));
}

/**
 * The circular double cone that has the given radius at distance 1 from its apex along the axis.
 *
 * @example
 * pencilType(cone([0, 0, 0], [0, 0, 1], 1), sphere([0, 0, 0], 1)).realType; // 'two-non-secant-conics'
 */
export function cone(apex: Triple, axis: Triple, radius: RationalInput): Form<Rational> {
  const along = projection(readDirection(axis, 'axis'));
  const weight = neg(add(one, squareOfLength(radius, 'radius')));
  const block = combineMatrices(rationals, [one, weight], [IDENTITY, along]);
  return centred(block, readTriple(apex, 'apex'), zero);
}

/**
 * The plane through a point, as a quadric: together with the plane at infinity.
 *
 * @example
 * pencilType(plane([0, 0, 0], [0, 0, 1]), sphere([0, 0, 0], 1)).realType; // 'conic'
 */
export function plane(point: Triple, normal: Triple): Form<Rational> {
  const [a, b, c] = readDirection(normal, 'normal');
  const offset = neg(dot(rationals, [a, b, c], readTriple(point, 'point')));
  return {
    arity: 4,
    degree: 2,
    coefficients: [zero, zero, zero, a, zero, zero, b, zero, c, offset],
  };
}
