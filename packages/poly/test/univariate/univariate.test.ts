import { determinant, integers, primeField, range, smallInteger } from '@hesse/arith/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { describeDomain } from '../../../arith/test/conformance.js';
import * as poly from '../../src/internal.js';
import { anyUnivariate, inX, nonconstant } from '../samples.js';

const { degree, evaluate, integerPolynomials: ring, resultant } = poly;

describeDomain('Z[x]', ring, anyUnivariate);

test('interpolation and the Taylor shift agree with evaluation', () => {
  fc.assert(
    fc.property(anyUnivariate, (f) => {
      const nodes = range(8).map(smallInteger);
      expect(
        poly.interpolate(
          integers,
          nodes,
          nodes.map((t) => evaluate(integers, f, t)),
        ),
      ).toEqual(f);
      expect(evaluate(integers, poly.taylorShift(integers, f, 5n), -12n)).toBe(
        evaluate(integers, f, -7n),
      );
    }),
  );
});

/** Subresultant k by its definition: minors of the rows xⁱ·f, then xⁱ·g. */
function subresultantByMinors(f: readonly bigint[], g: readonly bigint[], k: number) {
  const shifts = (h: readonly bigint[], count: number) =>
    range(count).map((i) => (power: number) => h[power - (count - 1 - i)] ?? 0n);
  const rows = [...shifts(f, degree(g) - k), ...shifts(g, degree(f) - k)];
  const leading = range(rows.length - 1).map((j) => degree(f) + degree(g) - k - 1 - j);
  const minor = (power: number) =>
    determinant(
      integers,
      rows.map((row) => [...leading, power].map(row)),
    );
  return poly.univariate(integers, range(k + 1).map(minor));
}

test('subresultants are the minors of the Sylvester matrix, gaps and common factors included', () => {
  fc.assert(
    fc.property(nonconstant, nonconstant, fc.constantFrom([1n], [1n, 0n, 2n]), (a, b, common) => {
      const [f, g] = [ring.mul(a, common), ring.mul(b, common)];
      const count = Math.min(degree(f), degree(g));
      expect(poly.subresultants(integers, f, g)).toEqual(
        range(count).map((k) => subresultantByMinors(f, g, k)),
      );
    }),
  );
});

test('the resultant is multiplicative', () => {
  fc.assert(
    fc.property(anyUnivariate, anyUnivariate, nonconstant, (f, g, h) => {
      expect(resultant(integers, ring.mul(f, g), h)).toBe(
        resultant(integers, f, h) * resultant(integers, g, h),
      );
    }),
  );
});

test('known discriminants', () => {
  const discriminant = (text: string) => poly.polynomialDiscriminant(integers, inX(text));
  expect(['3x+1', '2x^2+3x+5', 'x^3-x-1', 'x^5-x-1', '(x-1)^2(x+3)'].map(discriminant)).toEqual([
    1n,
    -31n,
    -23n,
    2869n,
    0n,
  ]);
  // 2x³ + x + 1 has discriminant −116 ≡ 1, although its derivative drops to degree 0 modulo 3.
  expect(poly.polynomialDiscriminant(primeField(3), [1, 1, 0, 2])).toBe(1);
});

test('the gcd divides both, leaves coprime cofactors, and has a Bézout identity modulo a prime', () => {
  const field = primeField(101);
  const modular = poly.polynomialRing(field);
  fc.assert(
    fc.property(nonconstant, nonconstant, nonconstant, (a, b, common) => {
      const [f, g] = [ring.mul(a, common), ring.mul(b, common)];
      const gcd = poly.integerPolynomialGcd(f, g);
      expect(resultant(integers, ring.divideExactly(f, gcd), ring.divideExactly(g, gcd))).not.toBe(
        0n,
      );
      const [u, v] = [[...f, 1n], g].map((h) => poly.reducePolynomial(field, h));
      const { s, t } = poly.extendedGcd(field, u, v);
      expect(modular.add(modular.mul(s, u), modular.mul(t, v))).toEqual(
        poly.gcdOverField(field, u, v),
      );
    }),
  );
});

test('a prime at which two roots meet does not mislead the gcd', () => {
  expect(poly.integerPolynomialGcd(inX('(x+1)(x-5)'), inX('(x+1)(x-5-67108859*67108837)'))).toEqual(
    [1n, 1n],
  );
});

test('the square-free decomposition sorts the factors by multiplicity', () => {
  expect(poly.squarefreeDecomposition(inX('-6(x^2+1)x^2(2x-3)^2(x+7)^5'))).toEqual([
    { factor: inX('x^2+1'), multiplicity: 1 },
    { factor: inX('x(2x-3)'), multiplicity: 2 },
    { factor: inX('x+7'), multiplicity: 5 },
  ]);
  expect(poly.squarefreeDecomposition([4n])).toEqual([]);
});
