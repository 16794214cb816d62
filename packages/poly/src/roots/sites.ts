// Distances between many balls. They are taken in doubles, with a proved error bound, unless two
// balls are so close that the subtraction would cancel.
import {
  approximateCentre,
  type Ball,
  type BallField,
  ballFromDoubles,
  binaryExponent,
  errorBall,
  isExactZero,
  powerOfTwo,
  scaleDouble,
} from '@hesse/arith/internal';

/** The disc of centre (re + i·im)·2^exponent and radius error·2^exponent, both at most about 1. */
interface Disc {
  readonly re: number;
  readonly im: number;
  readonly error: number;
  readonly exponent: number;
}

/** A ball, with a disc in doubles that contains it. */
export interface Site extends Disc {
  readonly ball: Ball;
}

/** Covers a few roundings, or underflows, of numbers that are at most about 1. */
const ROUNDING = 2 ** -49;

/** A difference that is shorter than this has lost too many bits in doubles. */
const CANCELLATION = 2 ** -12;

/** Lets an exact zero lose every comparison of exponents. */
const ZERO_EXPONENT = -(2 ** 40);

export function site(ball: Ball): Site {
  if (isExactZero(ball)) return { re: 0, im: 0, error: 0, exponent: ZERO_EXPONENT, ball };
  const { re, im, modulus, exponent } = approximateCentre(ball);
  const radius = scaleDouble(ball.radius, ball.exponent - exponent);
  const bits = binaryExponent(modulus + radius);
  const scale = powerOfTwo(-bits);
  const error = radius * scale + ROUNDING;
  return { re: re * scale, im: im * scale, error, exponent: exponent + bits, ball };
}

/** A disc that contains a − b. */
function gap(field: BallField, a: Site, b: Site): Disc {
  const exponent = Math.max(a.exponent, b.exponent);
  const left = powerOfTwo(a.exponent - exponent);
  const right = powerOfTwo(b.exponent - exponent);
  const re = a.re * left - b.re * right;
  const im = a.im * left - b.im * right;
  if (Math.abs(re) + Math.abs(im) < CANCELLATION) return site(field.sub(a.ball, b.ball));
  return { re, im, error: a.error * left + b.error * right + ROUNDING, exponent };
}

/** Whether two balls are proved disjoint. */
export function areApart(field: BallField, a: Site, b: Site): boolean {
  const { re, im, error } = gap(field, a, b);
  return Math.sqrt(re * re + im * im) > error + ROUNDING;
}

/**
 * An enclosure of Σ 1/(z − w) over the sites w other than number `skipped`, to about 35 bits.
 * It is `undefined` if z is not well outside every one of them.
 */
export function repulsion(
  field: BallField,
  z: Site,
  sites: readonly Site[],
  skipped: number,
): Ball | undefined {
  const gaps = sites.filter((_, j) => j !== skipped).map((w) => gap(field, z, w));
  const nearest = gaps.reduce((least, { exponent }) => Math.min(least, exponent), Infinity);
  let [sumRe, sumIm, sumError, total] = [0, 0, 0, 0];
  for (const { re, im, error, exponent } of gaps) {
    const norm = re * re + im * im;
    const length = Math.sqrt(norm);
    if (!(error < 0.99 * length)) return undefined;
    const weight = powerOfTwo(nearest - exponent);
    sumRe += (re / norm) * weight;
    sumIm -= (im / norm) * weight;
    sumError += (error / (length * (length - error))) * weight;
    total += weight / length;
  }
  // The subtraction above cancels at most 7 bits; each term adds a few roundings of `total`.
  const bound = sumError * (1 + 2 ** -20) + total * (gaps.length + 8) * 2 ** -52;
  return field.add(ballFromDoubles(sumRe, sumIm, -nearest), errorBall(bound, -nearest));
}
