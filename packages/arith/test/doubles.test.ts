import fc from 'fast-check';
import { expect, test } from 'vitest';
import { safeIntegerToBigInt } from '../src/doubles.js';

test('a safe integer keeps its value as a bigint, at the ends of both words too', () => {
  const ends = [0, 1, 2 ** 31 - 1, 2 ** 31, 2 ** 32 - 1, 2 ** 32, 2 ** 53].flatMap((n) => [n, -n]);
  expect(ends.map(safeIntegerToBigInt)).toEqual(ends.map(BigInt));
  fc.assert(fc.property(fc.maxSafeInteger(), (n) => safeIntegerToBigInt(n) === BigInt(n)));
});
