import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as arith from '../../src/internal.js';
import { ballWithPoint, within } from './enclosure.js';

const { rational, rationals } = arith;
const anyDigits = fc.integer({ min: 1, max: 60 });

/** The value of a decimal, and of one unit in its last place. */
function readDecimal(text: string) {
  const [, whole, fraction = '', exponent = '0'] =
    /^(-?\d+)(?:\.(\d+))?(?:e(-?\d+))?$/.exec(text) ?? [];
  const place = BigInt(exponent) - BigInt(fraction.length);
  const unit = place < 0n ? rational(1n, 10n ** -place) : rational(10n ** place);
  return { value: rationals.mul(rational(BigInt(whole + fraction)), unit), unit };
}

test('the decimal ball holds every point of the ball, and keeps the promised digits', () => {
  fc.assert(
    fc.property(ballWithPoint, anyDigits, ({ ball, point }, digits) => {
      const [re, im, rad] = Object.values(arith.toDecimalBall(ball, digits)).map(
        (text) => readDecimal(text).value,
      );
      expect(within(point, [re, im], rad)).toBe(true);
      if (arith.relativeAccuracy([ball]) < arith.bitsForDigits(digits) || rationals.isZero(rad))
        return;
      const zero = rationals.zero;
      expect(
        within([re, im], [zero, zero], rationals.mul(rad, rational(10n ** BigInt(digits)))),
      ).toBe(false);
    }),
  );
});

test('each printed part is within one unit of its last place', () => {
  fc.assert(
    fc.property(ballWithPoint, anyDigits, ({ ball, point }, digits) => {
      Object.values(arith.correctDigits(ball, digits)).forEach((text, k) => {
        if (text === '0') return;
        const { value, unit } = readDecimal(text);
        expect(within([point[k], rationals.zero], [value, rationals.zero], unit)).toBe(true);
      });
    }),
  );
});

test('exact numbers print exactly, and others show the digits that are known', () => {
  const field = arith.ballField(64);
  expect(arith.toDecimalBall(field.one, 15)).toEqual({ re: '1', im: '0', rad: '0' });
  expect(arith.formatBall(arith.exactBall(-5n, 2n, -1), 15)).toBe('-2.5 + i');
  expect(arith.formatBall(field.fromRational(rational(1n, 10n)), 4)).toBe('0.1000');
  expect(arith.formatBall(field.fromRational(rational(10n ** 9n, 3n)), 3)).toBe('3.33e8');
  expect(
    arith.formatBall(field.add(field.fromRational(rational(2n, 3n)), arith.errorBall(1, -12)), 15),
  ).toBe('0.667');
});
