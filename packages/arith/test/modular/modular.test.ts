import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as arith from '../../src/internal.js';
import { anyRational, smallRational } from '../arbitraries.js';

test('products are exact up to the largest prime', () => {
  for (const p of [67108859, 67108879, 2147483647]) {
    const residue = fc.integer({ min: 0, max: p - 1 });
    fc.assert(
      fc.property(
        residue,
        residue,
        (a, b) => BigInt(arith.multiplyModulo(a, b, p)) === (BigInt(a) * BigInt(b)) % BigInt(p),
      ),
    );
  }
});

test('a bad modulus or denominator is refused by name', () => {
  for (const p of [0, 1, 32001, 2 ** 31 + 11, 2.5])
    expect(() => arith.primeField(p)).toThrow(/prime modulus/);
  expect(() => arith.primeField(7).fromRational(arith.rational(1n, 14n))).toThrow(
    /1\/14 has no value modulo 7/,
  );
});

test("Sunzi's problem has the answer 23", () => {
  const parts = [
    [2n, 3n],
    [3n, 5n],
    [2n, 7n],
  ].map(([value, modulus]) => ({ values: [value], modulus }));
  expect(
    parts.reduce<arith.Residues>(arith.chineseRemainder, { values: [0n], modulus: 1n }),
  ).toEqual({ values: [23n], modulus: 105n });
});

const residueOf = ({ numerator, denominator }: arith.Rational, modulus: bigint) =>
  arith.mod(numerator * arith.modularInverse(denominator, modulus), modulus);

test('a fraction is recovered from its residue once the modulus passes twice its height squared', () => {
  fc.assert(
    fc.property(anyRational, (q) => {
      const height = arith.abs(q.numerator) + q.denominator;
      const modulus = 2n * height * height * q.denominator + 1n;
      expect(arith.reconstructRational(residueOf(q, modulus), modulus)).toEqual(q);
    }),
  );
  expect(arith.reconstructRational(10n, 101n, 2n)).toBeUndefined();
});

test('a list is recovered over its common denominator', () => {
  const modulus = 2n ** 521n - 1n;
  fc.assert(
    fc.property(fc.array(smallRational), (list) => {
      const values = list.map((q) => residueOf(q, modulus));
      expect(arith.reconstructRationals({ values, modulus })).toEqual(
        arith.clearDenominators(list),
      );
    }),
  );
});
