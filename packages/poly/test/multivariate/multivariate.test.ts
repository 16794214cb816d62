import { formatRational, integers, range } from '@hesse/arith/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  factorPolynomial,
  formatPolynomial,
  parsePolynomial,
  polynomialGcd,
  resultant,
  sparseRing,
  sylvesterResultant,
} from '../../src/internal.js';
import {
  coefficientsIn,
  integralTerms,
  rationalPolynomial,
} from '../../src/multivariate/integral.js';

const variables = ['x', 'y', 'z'];
const parse = (text) => parsePolynomial(text, { variables });
const polynomial = fc
  .array(fc.tuple(fc.integer({ min: -99, max: 99 }), fc.nat(2), fc.nat(2), fc.nat(2)), {
    minLength: 1,
    maxLength: 4,
  })
  .map((terms) => terms.map(([c, i, j, k]) => `(${c})*x^${i}*y^${j}*z^${k}`).join('+'))
  .filter((text) => parse(text).terms.length > 0);

const factorsOf = (text, options = {}) =>
  factorPolynomial(text, options)
    .factors.flatMap(({ factor, multiplicity }) =>
      range(multiplicity).map(() => formatPolynomial(factor)),
    )
    .sort();

test('factorisation is unique, and multiplies back', () => {
  fc.assert(
    fc.property(polynomial, polynomial, (f, g) => {
      const text = `(${f})*(${g})^2/6`;
      const factors = factorsOf(text, { variables });
      expect(factors).toEqual([f, g, g].flatMap((h) => factorsOf(h, { variables })).sort());
      const unit = formatRational(factorPolynomial(text, { variables }).unit);
      expect(parse([unit, ...factors].map((h) => `(${h})`).join('*')).terms).toEqual(
        parse(text).terms,
      );
    }),
  );
});

test('known factorisations', () => {
  expect(factorsOf('x^3+y^3+z^3-3xyz')).toEqual(['x+y+z', 'x^2-x*y-x*z+y^2-y*z+z^2']);
  expect(factorsOf('x^3+2y^3+4z^3-6xyz')).toHaveLength(1);
  expect(factorsOf('x^30-y^30')).toHaveLength(8);
  expect(factorsOf('(10^40*x*y+1)*(x-10^50*y^2)')).toHaveLength(2);
  expect(factorsOf('(a^9*b^7*c^8*d^9+e^7*f^9+1)*(a^8*f^7-b^9*c*e^8+d^7)')).toHaveLength(2);
  expect(factorPolynomial('-3/4')).toMatchObject({ factors: [], unit: { numerator: -3n } });
  expect(() => factorPolynomial('0')).toThrow('zero has no factorisation');
});

test('a polynomial that splits at every small point is irreducible', () => {
  const vanishing = range(41)
    .map((k) => `(y-(${k - 20}))`)
    .join('*');
  expect(factorsOf(`x^2-1-${vanishing}`)).toHaveLength(1);
});

test('gcd(f·h, (f·g + 1)·h) = h', () => {
  fc.assert(
    fc.property(polynomial, polynomial, polynomial, (f, g, h) => {
      const common = polynomialGcd(`(${f})*(${h})`, `((${f})*(${g})+1)*(${h})`, { variables });
      expect(common).toEqual(polynomialGcd(h, '0', { variables }));
    }),
  );
  expect(formatPolynomial(polynomialGcd('x^2-y^2', '2x^3-2y^3'))).toBe('x-y');
  expect(polynomialGcd('0', '0').terms).toEqual([]);
});

test('the modular resultant is the one from subresultants', () => {
  fc.assert(
    fc.property(polynomial, polynomial, fc.nat(2), (f, g, k) => {
      const [u, v] = [f, g].map((h) => coefficientsIn(integralTerms(parse(h)).terms, k));
      expect(sylvesterResultant(f, g, variables[k], { variables }).resultant).toEqual(
        rationalPolynomial(variables, resultant(sparseRing(integers, 3), u, v)),
      );
    }),
  );
});

test('the discriminant of a cubic, fractions and zero', () => {
  const text = (f, g) => formatPolynomial(sylvesterResultant(f, g, 'x').resultant);
  expect(text('x^3+p*x+q', '3x^2+p')).toBe('4*p^3+27*q^2');
  expect(text('x^2/2-y', 'x/3-1')).toBe('-1/9*y+1/2');
  expect(text('x', '0')).toBe('0');
  expect(() => text('y', 'z')).toThrow('cannot eliminate');
});
