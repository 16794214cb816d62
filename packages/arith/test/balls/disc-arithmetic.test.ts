import fc from 'fast-check';
import { expect, test } from 'vitest';
import { discs } from '../../src/balls/disc-arithmetic.js';
import { discToBall } from '../../src/balls/disc.js';
import {
  exactBall,
  overEnclosures,
  rational,
  rationalFromNumber,
  rationals,
  relativeAccuracy,
  Undecided,
} from '../../src/internal.js';
import { ballWithPoint, encloses, exact, within } from './enclosure.js';

const pair = (head, tail) => rationals.add(rationalFromNumber(head), rationalFromNumber(tail));
const centreOf = (a) => [pair(a.re, a.reTail), pair(a.im, a.imTail)];
const holds = (a, x) =>
  (!a.real || rationals.isZero(x[1])) && within(x, centreOf(a), rationalFromNumber(a.radius));

function unlessUndecided(compute) {
  try {
    return compute();
  } catch (error) {
    fc.pre(!(error instanceof Undecided));
    throw error;
  }
}

/** Exact discs that fill both doubles, so that only rounding makes the radius of a result. */
const mantissa = fc.noBias(fc.bigInt(-(2n ** 104n) + 1n, 2n ** 104n - 1n));
const full = fc
  .tuple(mantissa, fc.oneof(mantissa, fc.constant(0n)), fc.integer({ min: -130, max: -80 }))
  .map(([re, im, exponent]) => {
    const disc = discs.fromBall(exactBall(re, im, exponent));
    return { disc, point: centreOf(disc) };
  });
const wide = ballWithPoint
  .filter(
    ({ ball }) =>
      Math.abs(ball.exponent) < 100 && Math.hypot(Number(ball.re), Number(ball.im)) < 2 ** 250,
  )
  .map(({ ball, point }) => ({ disc: discs.fromBall(ball), point }));
const anyDisc = fc.oneof(full, wide);

test.each(['add', 'sub', 'mul', 'div'])(
  '%s encloses the exact result, as a disc and as a ball',
  (operation) => {
    fc.assert(
      fc.property(anyDisc, anyDisc, (a, b) => {
        expect(holds(a.disc, a.point)).toBe(true);
        const result = unlessUndecided(() => discs[operation](a.disc, b.disc));
        const truth = exact[operation](a.point, b.point);
        expect(holds(result, truth)).toBe(true);
        expect(encloses(discToBall(result), truth)).toBe(true);
      }),
      { numRuns: 500 },
    );
  },
);

test('a quotient of exact discs has 96 bits', () => {
  fc.assert(
    fc.property(
      full,
      full,
      (a, b) => relativeAccuracy([discToBall(discs.div(a.disc, b.disc))]) >= 96,
    ),
  );
});

test('the square root of a square holds one of its two roots', () => {
  fc.assert(
    fc.property(anyDisc, ({ disc, point }) => {
      const root = unlessUndecided(() => discs.squareRoot(discs.mul(disc, disc)));
      expect(holds(root, point) || holds(root, point.map(rationals.neg))).toBe(true);
    }),
    { numRuns: 500 },
  );
  expect(holds(discs.squareRoot(discs.fromInteger(-4)), [rational(0n), rational(2n)])).toBe(true);
  expect(discs.squareRoot(discs.fromInteger(2)).real).toBe(true);
});

test('overflow, underflow, and a sign within the radius are undecided', () => {
  const [huge, tiny] = [300, -300].map((exponent) => discs.fromBall(exactBall(3n, 0n, exponent)));
  const third = discs.fromRational(rational(1n, 3n));
  expect(() => discs.mul(huge, huge)).toThrow(Undecided);
  expect(() => discs.mul(tiny, tiny)).toThrow(Undecided);
  expect(() => discs.fromBall(exactBall(1n, 0n, -5000))).toThrow(Undecided);
  expect(() => discs.sign(discs.sub(third, third))).toThrow(Undecided);
  expect(() => discs.inverse(discs.sub(third, third))).toThrow(Undecided);
});

test('what discs cannot settle is settled on balls', () => {
  const tried = [];
  const [[gap]] = overEnclosures({ bits: 50, start: 128 }, (field, precision) => {
    tried.push(field === discs ? 'discs' : precision);
    const third = field.fromRational(rational(1n, 3n));
    const near = field.fromRational(rational(2n ** 100n + 3n, 3n * 2n ** 100n));
    return field.toBalls([[field.sub(near, third)]], 50);
  });
  expect(tried).toEqual(['discs', 128, 256]);
  expect(encloses(gap, [rational(1n, 2n ** 100n), rationals.zero])).toBe(true);
});
