import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as arith from '../../src/internal.js';
import { anyInteger } from '../arbitraries.js';

const { abs, bitLength, gcd, integerRoot, exactRoot, isPrime } = arith;
const positive = anyInteger.map((n) => abs(n) + 1n);

function euclid(a: bigint, b: bigint) {
  while (b !== 0n) [a, b] = [b, a % b];
  return abs(a);
}

test("Lehmer's gcd is Euclid's", () => {
  fc.assert(
    fc.property(
      anyInteger,
      anyInteger,
      anyInteger,
      (a, b, c) => gcd(a * c, b * c) === euclid(a * c, b * c),
    ),
  );
  expect([gcd(0n, 0n), gcd(0n, -5n), arith.lcm(-4n, 6n)]).toEqual([0n, 5n, 12n]);
});

test("a gcd with a power of two is Euclid's", () => {
  const places = fc.bigInt(0n, 200n);
  fc.assert(
    fc.property(anyInteger, places, places, (a, j, k) => {
      expect(gcd(a << j, -1n << k)).toBe(euclid(a << j, 1n << k));
    }),
  );
});

test('gcd(F_m, F_n) = F_gcd(m, n), the slowest case for Euclid', () => {
  const fibonacci = [0n, 1n];
  for (let k = 2; k <= 3000; k++) fibonacci.push(fibonacci[k - 1] + fibonacci[k - 2]);
  expect(gcd(fibonacci[3000], fibonacci[2999])).toBe(1n);
  expect(gcd(fibonacci[3000], fibonacci[2400])).toBe(fibonacci[600]);
});

test('the bit length is exact on both sides of every power of two', () => {
  for (let k = 1; k < 1200; k++) {
    const n = 1n << BigInt(k);
    expect([bitLength(n - 1n), bitLength(n), bitLength(-n)]).toEqual([k, k + 1, k + 1]);
  }
  expect(bitLength(0n)).toBe(0);
});

test('a modular inverse exists exactly for units', () => {
  fc.assert(
    fc.property(anyInteger, positive, (a, n) => {
      const m = n + 1n;
      if (gcd(a, m) === 1n) expect(arith.mod(a * arith.modularInverse(a, m), m)).toBe(1n);
      else expect(() => arith.modularInverse(a, m)).toThrow(arith.InputError);
    }),
  );
});

test('integer roots are floors, and exact roots are recognised', () => {
  fc.assert(
    fc.property(positive, fc.integer({ min: 2, max: 9 }), (n, k) => {
      const [root, e] = [integerRoot(n, k), BigInt(k)];
      expect(root ** e <= n && (root + 1n) ** e > n).toBe(true);
      expect([exactRoot(n ** e, k), exactRoot(n ** e + 1n, k)]).toEqual([n, undefined]);
    }),
  );
  expect([exactRoot(-27n, 3), exactRoot(-4n)]).toEqual([-3n, undefined]);
  expect(() => integerRoot(-1n)).toThrow(arith.InputError);
});

test('there are 1229 primes below 10⁴, and strong pseudoprimes are composite', () => {
  expect([...arith.primesBelow(10_000)]).toHaveLength(1229);
  expect([2047, 3277, 1373653, 25326001, 2 ** 31 - 1].map(isPrime)).toEqual([
    false,
    false,
    false,
    false,
    true,
  ]);
});

test('subsets are counted by binomial coefficients', () => {
  for (let k = 0; k <= 8; k++) {
    const found = new Set([...arith.subsets(arith.range(7), k)].map(String));
    expect(BigInt(found.size)).toBe(arith.binomial(7, k));
  }
  expect(arith.binomial(28, 3)).toBe(3276n);
});

test('a seed fixes the stream, which covers its range', () => {
  const draw = (seed: number) => {
    const random = arith.seededRandom(seed);
    return arith.range(200).map(() => [random.integer(-2, 2), Number(random.bigInteger(3n, 5n))]);
  };
  expect(draw(1)).toEqual(draw(1));
  expect(draw(1)).not.toEqual(draw(2));
  expect(new Set(draw(1).flat())).toEqual(new Set([-2, -1, 0, 1, 2, 3, 4, 5]));
});

test('gcd(aᵐ − 1, aⁿ − 1) = a^gcd(m, n) − 1, and a common factor is found, at a length that is halved', () => {
  expect(gcd(3n ** 40_014n - 1n, 3n ** 25_011n - 1n)).toBe(3n ** gcd(40_014n, 25_011n) - 1n);
  fc.assert(
    fc.property(
      fc.integer({ min: 8000, max: 30_000 }),
      fc.integer({ min: 5000, max: 20_000 }),
      fc.integer({ min: 0, max: 9000 }),
      (i, j, k) => {
        const common = 7n ** BigInt(k) + 2n;
        return gcd(common * 3n ** BigInt(i), common * 5n ** BigInt(j)) === common;
      },
    ),
    { numRuns: 25 },
  );
  let [u, v] = [1n, 1n];
  for (let k = 0; k < 60_000; k++) [u, v] = [u + v, u];
  expect(gcd(6n * u, 6n * v)).toBe(6n);
});
