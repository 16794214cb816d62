import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as arith from '../../src/internal.js';
import { anyRational, smallRational } from '../arbitraries.js';

const { rational, rationals, compareRationals } = arith;

test('sums and products stay in lowest terms', () => {
  fc.assert(
    fc.property(anyRational, anyRational, (a, b) => {
      for (const q of [rationals.add(a, b), rationals.mul(a, b), rationals.sub(a, a)]) {
        expect(q).toEqual(rational(q.numerator, q.denominator));
      }
    }),
  );
});

test('a double is taken at its exact value, and comes back', () => {
  expect(arith.rationalFromNumber(0.1)).toEqual(rational(3602879701896397n, 2n ** 55n));
  fc.assert(
    fc.property(
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      (x) => arith.rationalToNumber(arith.rationalFromNumber(x)) === x,
    ),
  );
  expect(arith.rationalToNumber(rational(10n ** 400n + 1n, 4n * 10n ** 400n))).toBe(0.25);
  expect(() => arith.rationalFromNumber(NaN)).toThrow(arith.InputError);
});

test('no fraction in an interval has a smaller denominator than the simplest', () => {
  expect(arith.simplestBetween(rational(314159n, 100000n), rational(31416n, 10000n))).toEqual(
    rational(355n, 113n),
  );
  fc.assert(
    fc.property(smallRational, fc.bigInt(0n, 50n), (low, width) => {
      const high = rationals.add(low, rational(width, 1000n));
      const simplest = arith.simplestBetween(low, high);
      expect(compareRationals(low, simplest) <= 0 && compareRationals(simplest, high) <= 0).toBe(
        true,
      );
      for (let d = 1n; d < simplest.denominator; d++) {
        const below = rational(arith.floorDivide(high.numerator * d, high.denominator), d);
        expect(compareRationals(below, low)).toBe(-1);
      }
    }),
  );
});
