import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as arith from '../../src/internal.js';
import { anyRational } from '../arbitraries.js';
import { ballWithPoint, encloses, type Exact, exact, within } from './enclosure.js';

const { ballField, exactBall, rational, rationals, relativeAccuracy } = arith;
const anyField = fc.constantFrom(2, 53, 128, 700, 2500).map(ballField);
const ZERO: Exact = [rationals.zero, rationals.zero];

test.each(['add', 'sub', 'mul', 'div'] as const)('%s encloses the exact result', (operation) => {
  fc.assert(
    fc.property(anyField, ballWithPoint, ballWithPoint, (field, a, b) => {
      fc.pre(operation !== 'div' || arith.excludesZero(b.ball));
      const result = field[operation](a.ball, b.ball);
      expect(encloses(result, exact[operation](a.point, b.point))).toBe(true);
      if (a.ball.real && b.ball.real) expect(result.real).toBe(true);
      expect(result.radius).toBeLessThan(2 ** 34);
    }),
  );
});

test('conjugation, parts and multiplication by i enclose the exact result', () => {
  fc.assert(
    fc.property(ballWithPoint, ({ ball, point: [re, im] }) => {
      expect(encloses(arith.conjugate(ball), [re, rationals.neg(im)])).toBe(true);
      expect(encloses(arith.timesI(ball), [rationals.neg(im), re])).toBe(true);
      expect(encloses(arith.realPart(ball), [re, rationals.zero])).toBe(true);
      expect(encloses(arith.imaginaryPart(ball), [im, rationals.zero])).toBe(true);
      const { lower, upper } = arith.realBounds(ball);
      expect(arith.compareRationals(lower, re) <= 0 && arith.compareRationals(re, upper) <= 0).toBe(
        true,
      );
    }),
  );
});

test('the bounds of the modulus hold', () => {
  const valueOf = ({ value, exponent }: arith.Bound) =>
    rationals.mul(arith.rationalFromNumber(value), arith.dyadic(1n, exponent));
  fc.assert(
    fc.property(ballWithPoint, ({ ball, point }) => {
      expect(within(point, ZERO, valueOf(arith.modulusAbove(ball)))).toBe(true);
      if (arith.excludesZero(ball))
        expect(within(point, ZERO, valueOf(arith.modulusBelow(ball)))).toBe(false);
    }),
  );
});

test('a rational is enclosed, and a quotient loses only a few bits', () => {
  fc.assert(
    fc.property(anyField, anyRational, anyRational, (field, p, q) => {
      const [a, b] = [field.fromRational(p), field.fromRational(q)];
      expect(encloses(a, [p, rationals.zero])).toBe(true);
      fc.pre(field.precision > 10 && !rationals.isZero(q));
      expect(relativeAccuracy([field.div(a, b)])).toBeGreaterThan(field.precision - 8);
    }),
  );
});

test('the root of an n-th power encloses one of its roots, tightly', () => {
  const units: Exact[] = [
    [1n, 0n],
    [-1n, 0n],
    [0n, 1n],
    [0n, -1n],
  ].map(([a, b]) => [rational(a), rational(b)]);
  fc.assert(
    fc.property(anyField, ballWithPoint, fc.constantFrom(2, 4), (field, { ball, point }, n) => {
      fc.pre(field.precision > 10);
      const power = arith.power(field, ball, n);
      const root = arith.ballRoot(field, power, n);
      expect(units.slice(0, n).some((unit) => encloses(root, exact.mul(unit, point)))).toBe(true);
      const expected = Math.min(relativeAccuracy([power]), field.precision);
      if (expected > 20) expect(relativeAccuracy([root])).toBeGreaterThan(expected - 10);
    }),
  );
});

test('real numbers have real roots where they can', () => {
  const field = ballField(200);
  const show = (n: bigint, k: number) =>
    arith.formatBall(arith.ballRoot(field, exactBall(n), k), 30);
  expect(show(2n, 2)).toBe('1.41421356237309504880168872421');
  expect(show(-2n, 3)).toBe('-1.25992104989487316476721060728');
  expect(show(-2n, 2)).toBe('1.41421356237309504880168872421i');
  expect(arith.ballRoot(field, exactBall(-2n), 3).real).toBe(true);
});

test('what a ball cannot settle is undecided, up to the limit of precision', () => {
  const tried: number[] = [];
  const signOfDifference = (epsilon: arith.Rational) => (field: arith.BallField) => {
    tried.push(field.precision);
    const third = rational(1n, 3n);
    return arith.ballSign(
      field.sub(field.fromRational(rationals.add(third, epsilon)), field.fromRational(third)),
    );
  };
  expect(arith.withRisingPrecision(64, signOfDifference(rational(-1n, 10n ** 60n)))).toBe(-1);
  expect(tried).toEqual([64, 128, 256]);
  expect(() => arith.withRisingPrecision(64, signOfDifference(rationals.zero), 1000)).toThrow(
    /within 1000 bits/,
  );
  expect(() => ballField(64).inverse(arith.errorBall(1, -9))).toThrow(arith.Undecided);
});

test('the number of digits is checked', () => {
  for (const digits of [0, 1.5, NaN])
    expect(() => arith.bitsForDigits(digits)).toThrow(arith.InputError);
  expect(() => arith.bitsForDigits(1e6)).toThrow(arith.LimitError);
});
