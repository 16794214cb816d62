import fc from 'fast-check';
import { expect, test } from 'vitest';
import { primesBelow, remainderTree } from '../../src/internal.js';

test('an integer below the modulus is recovered from its residues', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 20 }), fc.bigInt(0n, 2n ** 600n), (count, n) => {
      const source = primesBelow(2 ** 26);
      const primes = Array.from({ length: count }, () => source.next().value);
      const { modulus, combine } = remainderTree(primes);
      expect(combine(primes.map((p) => Number(n % BigInt(p))))).toBe(n % modulus);
    }),
  );
});
