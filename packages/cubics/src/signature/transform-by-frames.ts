import {
  type Ball,
  type BallField,
  bitsForDigits,
  cubeRootOfUnity,
  decided,
  type DigitsOption,
  ensure,
  type Matrix,
  mayBeEqual,
  multiple,
  power,
  powers,
  type Rational,
  rational,
  rationals,
  requireAccuracy,
  type Rigour,
  scaleVector,
  solveUniquely,
  withRisingPrecision,
} from '@hesse/arith/internal';
import { type FormInput, type FormReading, mapForm, RadicalTower } from '@hesse/poly/internal';
import { provedScaling } from '../canonical/radicals.js';
import { cubicForm, rationalBase } from '../canonical/reduction.js';
import { aCubed, type Cubic, readCubic } from '../class/cubic.js';
import { classFacts, type CubicClass } from '../class/table.js';
import { genericPoint, type SymmetricValues, symmetricValues } from './base-point.js';
import { matchingPoint } from './fibre.js';
import { type Frame, frameAt } from './frame.js';
import { invariantsAt, withInvariants } from './invariants.js';

/** A matrix g with canonical(g·v) = f(v), found from two moving frames. */
export interface FrameTransformation {
  readonly rigour: Rigour;
  readonly input: FormReading;
  readonly class: CubicClass;
  readonly canonicalForm: string;
  /** In class 1, the real modulus of the canonical form. */
  readonly a: Ball | null;
  /** The point (p, q) at which the frame of f was taken. */
  readonly at: readonly Rational[];
  readonly matrix: Matrix<Ball>;
}

/** The canonical form; in class 1, a rational form that a diagonal matrix takes to it. */
function rationalTarget(cubic: Cubic): Cubic {
  const modulus = aCubed(cubic);
  return readCubic(
    modulus === null
      ? classFacts(cubic.class).canonicalForm
      : cubicForm({ '300': rationals.one, '102': modulus, '003': modulus, '021': rational(-1n) }),
  );
}

/** The 18 frames at one point: p and q may be swapped, and each multiplied by a cube root of 1. */
function allBranches(
  balls: BallField,
  { matrix: [p, q, z], normalised: [I11, I21, I12] }: Frame,
): Frame[] {
  const roots = powers(balls, cubeRootOfUnity(balls), 2);
  const turn = (k: number, value: Ball): Ball => balls.mul(roots[k % 3], value);
  const orders = [
    [p, q, I21, I12],
    [q, p, I12, I21],
  ] as const;
  return orders.flatMap(([first, second, u21, u12]) =>
    roots.flatMap((left, m) =>
      roots.map((right, n) => ({
        matrix: [scaleVector(balls, left, first), scaleVector(balls, right, second), z],
        normalised: [turn(2 * m + 2 * n, I11), turn(m + 2 * n, u21), turn(2 * m + n, u12)],
      })),
    ),
  );
}

/** How many of the 18 frames share their values, given that I₁₁ ≠ 0. */
function coincidences({ product, sumOfCubes }: SymmetricValues): number {
  if (rationals.isZero(product) && rationals.isZero(sumOfCubes)) return 6;
  return rationals.equals(
    power(rationals, sumOfCubes, 2),
    multiple(rationals, 4, power(rationals, product, 3)),
  )
    ? 2
    : 1;
}

/**
 * The change to the canonical form by the paper's section 6: find a point of the canonical form
 * that has the invariants of a point of f, and compose the two frames. The point comes from a
 * modular computation, so the result is `probable`; `transformCubic` is far faster, and proved.
 *
 * @throws InputError `vanishing-hessian` in classes 9 to 11, or an error of `readForm`.
 * @example
 * console.log(transformByFrames('x^3 + y^3 + xyz').canonicalForm); // x^3+x^2*z-y^2*z
 */
export function transformByFrames(f: FormInput, options: DigitsOption = {}): FrameTransformation {
  const bits = bitsForDigits(options.digits);
  const cubic = withInvariants(readCubic(f));
  const target = withInvariants(rationalTarget(cubic));
  const point = genericPoint(cubic);
  const at = point.slice(0, 2).map((c) => rational(c));
  const values = invariantsAt(cubic, point);
  const symmetric = symmetricValues(values);
  ensure(symmetric !== undefined, 'a generic point has a frame');
  const match = matchingPoint(target, values);
  const tower = new RadicalTower(rationalBase());
  const { diagonal, a } = provedScaling(tower, cubic.class, target.input.form);

  return withRisingPrecision(bits + 64, (balls) => {
    const [from, to] = [cubic, target].map(({ input }) => mapForm(input.form, balls.fromRational));
    const goal = frameAt(balls, to, match(balls));
    // A known number of branches reach the same point of the cross-section; balls refute the rest.
    const agreeing = allBranches(balls, frameAt(balls, from, at.map(balls.fromRational))).filter(
      ({ normalised }) => mayBeEqual(balls, normalised, goal.normalised),
    );
    decided(agreeing.length === coincidences(symmetric), 'which branches of two frames agree');
    const factors = tower.enclose(balls, diagonal);
    const matrix = solveUniquely(balls, goal.matrix, agreeing[0].matrix).map((row, i) =>
      scaleVector(balls, factors[i], row),
    );
    const modulus = a && tower.enclose(balls, [a]);
    for (const row of [...matrix, modulus ?? []]) requireAccuracy(row, bits);
    const { canonicalForm } = classFacts(cubic.class);
    return {
      rigour: 'probable',
      input: cubic.input,
      class: cubic.class,
      canonicalForm,
      a: modulus?.[0] ?? null,
      at,
      matrix,
    };
  });
}
