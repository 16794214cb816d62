import { range } from '@hesse/arith/internal';
import { formatPolynomial, monomials } from '@hesse/poly';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  dimensionAndDegree,
  hilbert,
  hilbertFunction,
  monomialHilbertSeries,
} from '../../src/internal.js';
import { failure } from '../support.js';

test('the series of a monomial ideal counts its standard monomials', () => {
  const monomial = fc.array(fc.nat(4), { minLength: 3, maxLength: 3 });
  fc.assert(
    fc.property(fc.array(monomial, { maxLength: 8 }), (generators) => {
      const isStandard = (m) => !generators.some((g) => g.every((e, k) => e <= m[k]));
      const counts = range(13).map((d) => BigInt(monomials(3, d).filter(isStandard).length));
      expect(hilbertFunction(monomialHilbertSeries(generators, 3), 12)).toEqual(counts);
    }),
  );
});

test('a curve of degree e and genus g has the polynomial e·d + 1 − g', () => {
  expect(formatPolynomial(hilbert('x*z-y^2, x*w-y*z, y*w-z^2').polynomial)).toBe('3*d+1');
  expect(formatPolynomial(hilbert('x*w-y*z, x^3+y^3+z^3+w^3').polynomial)).toBe('6*d-3');
  expect(formatPolynomial(hilbert('0', { variables: ['x', 'y', 'z'] }).polynomial)).toBe(
    '1/2*d^2+3/2*d+1',
  );
});

test('only dimension and degree apply to inhomogeneous ideals', () => {
  expect(failure(() => hilbert('y-x^2'))).toBe('not-homogeneous');
  expect(dimensionAndDegree('y-x^2, z-x^3')).toMatchObject({ dimension: 1, degree: 3n });
  expect(dimensionAndDegree('x, x-1')).toMatchObject({ dimension: -1, degree: 0n });
});
