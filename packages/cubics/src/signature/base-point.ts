// The rational points at which a cubic has a moving frame.
import {
  dot,
  integers,
  InternalError,
  range,
  type Rational,
  rational,
  rationals,
  smallInteger,
  type Vector,
} from '@hesse/arith/internal';
import { evaluateForm } from '@hesse/poly';
import { invariantsAt, type SignedCubic } from './invariants.js';

const { add, mul, div } = rationals;

/** The rational functions I₁₁³, I₂₁·I₁₂ and I₂₁³ + I₁₂³ of the values on the cross-section. */
export interface SymmetricValues {
  readonly cube: Rational;
  readonly product: Rational;
  readonly sumOfCubes: Rational;
}

/** Inverts (19) and the definitions of I₁, I₂, I₃. A pole of I₁₁³ is a zero of a radicand in (17). */
export function symmetricValues([i1, i2, i3]: readonly Rational[]): SymmetricValues | undefined {
  const combine = (divisor: bigint, weights: readonly bigint[], ...values: Rational[]): Rational =>
    div(
      dot(rationals, weights.map(rationals.fromInteger), [rationals.one, ...values]),
      rational(divisor),
    );
  const I1 = combine(60n, [-10n, 1n], i1);
  const I3 = combine(90n, [-20n, 1n], i3);
  const I2 = combine(6n, [10n, 1n, -126n, -45n], i2, I1, I3);
  const reciprocal = combine(-40n, [0n, 1n, 36n], I2, I1);
  if (rationals.isZero(reciprocal)) return undefined;
  const cube = rationals.inverse(reciprocal);
  const product = add(rationals.one, mul(I1, cube));
  const sumOfCubes = combine(
    4n,
    [-1n, 1n, 3n, 6n],
    mul(I3, mul(cube, cube)),
    mul(product, product),
    product,
  );
  return { cube, product, sumOfCubes };
}

/** Why there is no frame at a point, if there is none. */
export function obstruction(cubic: SignedCubic, point: Vector<bigint>): string | undefined {
  if (evaluateForm(integers, cubic.form, point) === 0n) return 'it lies on the cubic';
  if (evaluateForm(integers, cubic.hessian, point) === 0n) return 'it lies on the Hessian';
  return symmetricValues(invariantsAt(cubic, point))
    ? undefined
    : 'a third derivative cannot be scaled to 1 there';
}

/** The points to avoid lie on a curve of degree at most 24, which cannot hold a larger square grid. */
const GRID_SIDE = 25;

/** A small point (p, q, 1) with a frame. For an irreducible cubic, no symmetry fixes it. */
export function genericPoint(cubic: SignedCubic): Vector<bigint> {
  for (const total of range(2 * GRID_SIDE)) {
    for (const k of range(total + 1)) {
      const point = [smallInteger(total - k), smallInteger(k), 1n];
      const isFixed = cubic.class <= 5 && evaluateForm(integers, cubic.jacobian, point) === 0n;
      if (!isFixed && obstruction(cubic, point) === undefined) return point;
    }
  }
  throw new InternalError('no point of the grid is generic');
}
