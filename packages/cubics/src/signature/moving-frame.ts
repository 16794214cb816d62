import {
  type Ball,
  bitsForDigits,
  clearDenominators,
  type DigitsOption,
  formatRational,
  InputError,
  type Matrix,
  type Rational,
  rational,
  rationals,
  requireAccuracy,
  type Rigour,
  type Vector,
  withRisingPrecision,
} from '@hesse/arith/internal';
import {
  type FormInput,
  type FormReading,
  mapForm,
  type RationalInput,
  readRational,
} from '@hesse/poly/internal';
import { readCubic } from '../class/cubic.js';
import { genericPoint, obstruction } from './base-point.js';
import { frameAt } from './frame.js';
import { invariantsAt, type SignedCubic, withInvariants } from './invariants.js';

/** Where a frame is taken, and to how many digits. */
export interface FrameOptions extends DigitsOption {
  /** The point (p, q). The default is a small generic one. */
  readonly at?: readonly RationalInput[];
}

/** The moving frame of a cubic at one point. */
export interface MovingFrame {
  readonly rigour: Rigour;
  readonly input: FormReading;
  readonly at: readonly Rational[];
  /** The values of i₁, i₂, i₃ there. */
  readonly invariants: readonly Rational[];
  /** A matrix g that takes the point to (0 : 0 : 1), and f to z³ + I₁₁xyz + (x³ + 3I₂₁x²y + 3I₁₂xy² + y³)/6. */
  readonly matrix: Matrix<Ball>;
  /** The values I₁₁, I₂₁, I₁₂. They depend on the choice of roots in the frame. */
  readonly normalised: readonly Ball[];
}

function readPoint(cubic: SignedCubic, at: readonly RationalInput[]): Vector<bigint> {
  if (at.length !== 2) {
    throw new InputError(
      'wrong-length',
      `expected a point with 2 coordinates p and q, got ${at.length}`,
    );
  }
  const coordinates = at.map(readRational);
  const point = clearDenominators([...coordinates, rationals.one]).numerators;
  const reason = obstruction(cubic, point);
  if (reason !== undefined) {
    throw new InputError(
      'no-frame',
      `there is no frame at (${coordinates.map(formatRational).join(', ')}): ${reason}`,
    );
  }
  return point;
}

/**
 * The moving frame (14)–(18) of Kogan and Moreno Maza at a point (p : q : 1).
 *
 * @throws InputError `no-frame` at a special point, `vanishing-hessian` in classes 9 to 11, or an
 *   error of `readForm`.
 * @example
 * const { invariants } = movingFrame('z(x^2 + y^2 + z^2)', { at: [1, 1] });
 * console.log(invariants.map(formatRational).join(' ')); // 810 -7290 -7020
 */
export function movingFrame(f: FormInput, options: FrameOptions = {}): MovingFrame {
  const bits = bitsForDigits(options.digits);
  const cubic = withInvariants(readCubic(f));
  const point = options.at ? readPoint(cubic, options.at) : genericPoint(cubic);
  const at = point.slice(0, 2).map((c) => rational(c, point[2]));
  const frame = withRisingPrecision(bits + 64, (balls) => {
    const { matrix, normalised } = frameAt(
      balls,
      mapForm(cubic.input.form, balls.fromRational),
      at.map(balls.fromRational),
    );
    for (const row of [...matrix, normalised]) requireAccuracy(row, bits);
    return { matrix, normalised };
  });
  return {
    rigour: 'certified',
    input: cubic.input,
    at,
    invariants: invariantsAt(cubic, point),
    ...frame,
  };
}
