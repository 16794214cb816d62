import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ballField, ballRoot, guessRational, rational, Undecided } from '../../src/internal.js';

test('a fraction is read from a narrow ball, and an irrational number is not taken for one', () => {
  const field = ballField(500);
  const size = 2n ** 200n;
  fc.assert(
    fc.property(fc.bigInt(-size, size), fc.bigInt(1n, size), (p, q) => {
      expect(guessRational(field.fromRational(rational(p, q)))).toEqual(rational(p, q));
    }),
  );
  expect(() => guessRational(ballRoot(field, field.fromInteger(2)))).toThrow(Undecided);
});
