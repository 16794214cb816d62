// Exact complex rationals, the oracle for balls.
import fc from 'fast-check';
import {
  type Ball,
  compareRationals,
  dyadic,
  type Rational,
  rational,
  rationalFromNumber,
  rationals,
} from '../../src/internal.js';
import { anyInteger } from '../arbitraries.js';

export type Exact = readonly [re: Rational, im: Rational];

const { add, sub, mul, div, neg } = rationals;
const norm = ([a, b]: Exact) => add(mul(a, a), mul(b, b));

export const exact = {
  add: (x: Exact, y: Exact): Exact => [add(x[0], y[0]), add(x[1], y[1])],
  sub: (x: Exact, y: Exact): Exact => [sub(x[0], y[0]), sub(x[1], y[1])],
  mul: ([a, b]: Exact, [c, d]: Exact): Exact => [
    sub(mul(a, c), mul(b, d)),
    add(mul(a, d), mul(b, c)),
  ],
  div: (x: Exact, y: Exact): Exact => exact.mul(x, [div(y[0], norm(y)), div(neg(y[1]), norm(y))]),
};

export function within(x: Exact, centre: Exact, radius: Rational) {
  return compareRationals(norm(exact.sub(x, centre)), mul(radius, radius)) <= 0;
}

const radiusOf = (a: Ball) => mul(rationalFromNumber(a.radius), dyadic(1n, a.exponent));
const centreOf = (a: Ball): Exact => [dyadic(a.re, a.exponent), dyadic(a.im, a.exponent)];

export function encloses(a: Ball, x: Exact) {
  return (!a.real || rationals.isZero(x[1])) && within(x, centreOf(a), radiusOf(a));
}

/** A ball and a point on its very boundary, where an error in a radius shows. */
export const ballWithPoint = fc
  .record({
    re: anyInteger,
    im: anyInteger,
    exponent: fc.oneof(fc.integer({ min: -70, max: 70 }), fc.integer({ min: -1500, max: 1500 })),
    radius: fc.oneof(fc.constant(0), fc.double({ min: 1, max: 2 ** 32, noNaN: true })),
    real: fc.boolean(),
    direction: fc.constantFrom(
      [5n, 0n],
      [-5n, 0n],
      [0n, 5n],
      [0n, -5n],
      [3n, 4n],
      [-4n, 3n],
      [-3n, -4n],
    ),
  })
  .map(({ re, im, exponent, radius, real, direction: [c, s] }) => {
    const ball = { re, im: real ? 0n : im, exponent, radius, real };
    const unit: Exact = real
      ? [rational(c < 0n ? -1n : 1n), rationals.zero]
      : [rational(c, 5n), rational(s, 5n)];
    return {
      ball,
      point: exact.add(centreOf(ball), exact.mul(unit, [radiusOf(ball), rationals.zero])),
    };
  });
