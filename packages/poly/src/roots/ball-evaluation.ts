import {
  type Ball,
  type BallField,
  binaryExponent,
  bitLength,
  type Bound,
  centre,
  errorBall,
  exactBall,
  isExactZero,
  log2Of,
  modulusAbove,
  powerOfTwo,
  shift,
} from '@hesse/arith/internal';
import type { Univariate } from '../univariate/univariate.js';

/** Evaluates one polynomial on balls. */
export type BallEvaluator = (field: BallField, at: Ball) => Ball;

/** An upper bound of |f′| on the disc |z| ≤ reach, where |f[k]| < 2^bits[k]. */
function slopeBound(bits: readonly number[], reach: Bound): Bound {
  const reachBits = binaryExponent(reach.value);
  const factor = reach.value * powerOfTwo(-reachBits);
  let [value, exponent] = [0, 0];
  for (let k = bits.length - 1; k >= 1; k--) {
    value *= factor;
    exponent += reach.exponent + reachBits;
    if (bits[k] === 0) continue;
    const next = value === 0 ? bits[k] : Math.max(bits[k], exponent + binaryExponent(value));
    // The sum is at least 1/2, so the final factor covers both rounding and underflow.
    value =
      (value === 0 ? 0 : value * powerOfTwo(exponent - next)) + k * powerOfTwo(bits[k] - next);
    exponent = next;
  }
  return { value: value * (1 + bits.length * 2 ** -48), exponent };
}

/**
 * f(z) at an exact z = u·2^scale ≠ 0 with |u| < 1, in fixed point with unit 2^unit.
 *
 * For complex z this divides f by the real quadratic (x − u)(x − ū), which halves the work
 * (Goertzel). A rounding in step k acts like a change of less than 2 in coefficient k, so the
 * value errs by less than 2 for each coefficient, and √2 for the last step.
 */
function valueAtCentre(field: BallField, f: Univariate<bigint>, z: Ball, unit: number): Ball {
  const norm = z.re * z.re + z.im * z.im;
  const width = Math.ceil(bitLength(norm) / 2);
  const scale = z.exponent + width;
  const [places, twicePlaces, trace] = [BigInt(width), BigInt(2 * width), 2n * z.re];
  let [current, previous] = [0n, 0n];
  for (let k = f.length - 1; k >= 0; k--) {
    const carried =
      z.im === 0n
        ? (z.re * current) >> places
        : ((trace * current) >> places) - ((norm * previous) >> twicePlaces);
    previous = current;
    current = shift(f[k], k * scale - unit) + carried;
  }
  const value =
    z.im === 0n
      ? exactBall(current, 0n, unit)
      : exactBall(current - ((z.re * previous) >> places), (z.im * previous) >> places, unit);
  return field.add(value, errorBall(2 * f.length + 2, unit, z.real));
}

/**
 * Prepares an integer polynomial for evaluation on balls. The result is as tight as Horner's rule
 * in ball arithmetic, and several times faster.
 */
export function ballEvaluator(f: Univariate<bigint>): BallEvaluator {
  if (f.length <= 1) return () => exactBall(f[0] ?? 0n);
  const bits = f.map(bitLength);
  const guardBits = bitLength(BigInt(f.length)) + 2;
  return (field, at) => {
    const z = centre(at);
    let value = exactBall(f[0]);
    if (!isExactZero(z)) {
      const log2 = log2Of(modulusAbove(z));
      const largestTerm = bits.reduce(
        (most, size, k) => (size === 0 ? most : Math.max(most, size + k * log2)),
        -Infinity,
      );
      value = valueAtCentre(field, f, z, Math.ceil(largestTerm) - field.precision - guardBits);
    }
    if (at.radius === 0) return value;
    const slope = slopeBound(bits, modulusAbove(at));
    return field.add(
      value,
      errorBall(slope.value * at.radius, slope.exponent + at.exponent, at.real),
    );
  };
}
