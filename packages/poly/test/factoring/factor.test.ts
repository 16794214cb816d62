import { integers, product, range, rational } from '@hesse/arith/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  factorUnivariate,
  integerPolynomials as ring,
  polynomialRing,
  rationalRoots,
  resultant,
  taylorShift,
} from '../../src/internal.js';
import { frobeniusPatterns } from '../../src/factoring/frobenius-patterns.js';

/** The minimal polynomial of a sum of square roots of primes: Res_y(y² − p, f(x + y)), repeated. */
function swinnertonDyer(primes) {
  return primes.reduce(
    (f, p) =>
      resultant(
        ring,
        [[-BigInt(p)], [], [1n]],
        taylorShift(
          ring,
          f.map((c) => ring.fromInteger(c)),
          [0n, 1n],
        ),
      ),
    [0n, 1n],
  );
}

const degrees = (f) => factorUnivariate(f).map(({ factor }) => factor.length - 1);

test('a Swinnerton-Dyer polynomial is irreducible, though it splits modulo every prime', () => {
  const f = swinnertonDyer([2, 3, 5, 7, 11, 13]);
  expect(frobeniusPatterns(f).next().value.degrees.length).toBeGreaterThanOrEqual(32);
  expect(degrees(f)).toEqual([64]);
});

test('products of them come apart, with a leading coefficient and a root at zero', () => {
  const stretched = swinnertonDyer([2, 3, 5, 7]).map((c, k) => c * 11n ** BigInt(k));
  const parts = [[0n, 1n], stretched, swinnertonDyer([2, 3, 5, 7, 13])];
  expect(factorUnivariate(product(ring, parts)).map(({ factor }) => factor)).toEqual(parts);
});

test('xⁿ − 1 has one factor of degree φ(d) for each divisor d', () => {
  const f = range(121).map((k) => (k === 0 ? -1n : k === 120 ? 1n : 0n));
  expect(degrees(f)).toEqual([1, 1, 2, 2, 2, 4, 4, 4, 4, 8, 8, 8, 8, 16, 16, 32]);
});

test('products of Eisenstein polynomials give back their factors', () => {
  const eisenstein = fc
    .array(fc.bigInt(-50n, 50n), { minLength: 1, maxLength: 6 })
    .map((c) => [4n * c[0] + 2n, ...c.slice(1).map((a) => 2n * a), 1n]);
  fc.assert(
    fc.property(fc.array(eisenstein, { minLength: 1, maxLength: 12 }), (parts) => {
      const found = factorUnivariate(product(polynomialRing(integers), parts)).flatMap(
        ({ factor, multiplicity }) => range(multiplicity).map(() => factor.join()),
      );
      expect(found.sort()).toEqual(parts.map(String).sort());
    }),
  );
});

test('constants have no factors, zero is refused, and rational roots are sorted', () => {
  expect(factorUnivariate([6n])).toEqual([]);
  expect(() => factorUnivariate([])).toThrow('zero has no factorisation');
  expect(rationalRoots([-2n, 5n, 3n])).toEqual([rational(-2n), rational(1n, 3n)]);
});
