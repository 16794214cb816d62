import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dualNumbers, integers, power, primeField, rationals } from '../../src/internal.js';
import { anyInteger, anyRational } from '../arbitraries.js';
import { describeDomain, describeField, describeRing } from '../conformance.js';

describeDomain('Z', integers, anyInteger);
describeField('Q', rationals, anyRational);
for (const p of [2, 3, 32003, 67108859, 67108879, 2147483647]) {
  describeField(`GF(${p})`, primeField(p), fc.integer({ min: 0, max: p - 1 }));
}
describeRing('Z[ε]', dualNumbers(integers), fc.tuple(anyInteger, anyInteger));

test('dual numbers differentiate: (x⁵/x²)′ = 3x²', () => {
  const ring = dualNumbers(integers);
  const x = [7n, 1n] as const;
  expect(ring.divideExactly(power(ring, x, 5), power(ring, x, 2))).toEqual([343n, 147n]);
});
