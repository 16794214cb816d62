import {
  compareRationals,
  InputError,
  type Matrix,
  type Rational,
  rational,
  rationals,
  rationalToNumber,
  simplestBetween,
} from '@hesse/arith/internal';
import { type RationalInput, readRational } from '@hesse/poly/internal';
import type { Point } from './special-points.js';

const { add, sub, mul, div, zero, one } = rationals;

/** The rectangle centre ± half. It is exact, so it can be tiny beside its distance from the origin. */
export interface Window {
  readonly centre: Point;
  readonly half: Point;
}

const HALF = rational(1n, 2n);

/** @throws InputError `bad-window` unless the bounds are xmin < xmax and ymin < ymax. */
export function readWindow(bounds: readonly RationalInput[]): Window {
  const [left, right, bottom, top] = bounds.map(readRational);
  if (
    bounds.length !== 4 ||
    compareRationals(left, right) >= 0 ||
    compareRationals(bottom, top) >= 0
  ) {
    throw new InputError(
      'bad-window',
      'expected a window xmin,xmax,ymin,ymax, with each minimum below its maximum',
    );
  }
  return between([left, bottom], [right, top]);
}

/** The xmin, xmax, ymin, ymax of a window. */
export function windowBounds({ centre, half }: Window): Rational[] {
  return centre.flatMap((c, k) => [sub(c, half[k]), add(c, half[k])]);
}

function between(low: Point, high: Point): Window {
  return {
    centre: low.map((c, k) => mul(add(c, high[k]), HALF)),
    half: low.map((c, k) => mul(sub(high[k], c), HALF)),
  };
}

function around(points: readonly Point[]): Window {
  const sorted = [0, 1].map((k) => points.map((point) => point[k]).sort(compareRationals));
  return between(
    sorted.map((values) => values[0]),
    sorted.map((values) => values[values.length - 1]),
  );
}

const larger = (a: Rational, b: Rational): Rational => (compareRationals(a, b) >= 0 ? a : b);

/** The two axes keep one scale unless the curve is this many times longer than it is wide. */
const GREATEST_ASPECT = 12n;

/** A lesser point is shown unless it is this many half-widths away, where it would shrink the rest to a dot. */
const GREATEST_REACH = 5;

/** A window with short bounds about all essential points, and the lesser ones that are not far off. */
export function fitWindow(
  essential: readonly Point[],
  lesser: readonly Point[],
  isUnbounded: boolean,
): Window {
  const shape = (points: readonly Point[]): Window => {
    const { centre, half } = around(points);
    const longest = larger(half[0], half[1]);
    if (rationals.isZero(longest)) return { centre, half: [one, one] };
    const isThin = half.some(
      (h) =>
        !rationals.isZero(h) && compareRationals(mul(h, rational(GREATEST_ASPECT)), longest) < 0,
    );
    return { centre, half: isThin ? half : [longest, longest] };
  };
  const anchors = essential.length > 0 ? essential : lesser.length > 0 ? lesser : [[zero, zero]];
  const core = shape(anchors);
  const near = lesser.filter((point) =>
    toSquare(core, point).every((c) => Math.abs(c) <= GREATEST_REACH),
  );
  const { centre, half } = shape([...anchors, ...near]);
  const margin = isUnbounded ? rational(3n, 2n) : rational(6n, 5n);
  const shorten = (value: Rational, k: number): Rational => {
    const slack = mul(half[k], rational(1n, 50n));
    return simplestBetween(sub(value, slack), add(value, slack));
  };
  return { centre: centre.map(shorten), half: half.map((h, k) => shorten(mul(h, margin), k)) };
}

/** The coordinates in which the window is the square from −1 to 1. */
export function toSquare({ centre, half }: Window, point: Point): number[] {
  return point.map((c, k) => rationalToNumber(div(sub(c, centre[k]), half[k])));
}

/** Takes a point of that square to the chart. */
export function fromSquare({ centre, half }: Window): Matrix<Rational> {
  return [
    [half[0], zero, centre[0]],
    [zero, half[1], centre[1]],
    [zero, zero, one],
  ];
}
