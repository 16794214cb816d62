import {
  ballFromDoubles,
  combineMatrices,
  conjugate,
  identityMatrix,
  mapMatrix,
  mayBeEqual,
  multiplyMatrices,
  power,
  rational,
  rationals,
} from '@hesse/arith/internal';
import { mapForm, polynomialRing, transformForm, univariate } from '@hesse/poly/internal';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { classifyCubic, cubicSymmetries } from '../../src/index.js';
import {
  balls,
  CANONICAL,
  CLASSES,
  disguise,
  enclose,
  expectImage,
  FEW,
  GENERAL,
  invertibleMatrix,
  MIXING,
} from '../support.js';

const same = (a, b) => mayBeEqual(balls, a.flat(), b.flat());

/** The member of a family of symmetries at the parameter a. */
function member({ terms }, a) {
  const weights = terms.map(({ power: k }) =>
    power(balls, k < 0 ? balls.inverse(a) : a, Math.abs(k)),
  );
  return combineMatrices(
    balls,
    weights,
    terms.map(({ matrix }) => matrix),
  );
}

describe('a finite group', () => {
  test.each([
    [GENERAL, 54, 6],
    ['x^3+y^3+z^3+xyz', 54, 6],
    ['y^2=x^3-x', 108, 6],
    ['3x^3+4y^3+5z^3', 162, 6],
    ['x^3+2y^3+xyz', 18, 2],
    ['y^2=x^3-x^2', 18, 6],
  ])('of %s lists %i distinct symmetries, %i of them real', (f, order, real) => {
    const { elements } = cubicSymmetries(f);
    expect(elements).toHaveLength(order);
    expect(elements[0].matrix).toEqual(identityMatrix(balls, 3));
    expect(elements.filter((element) => element.real)).toHaveLength(real);
    const form = enclose(f);
    elements.forEach(({ matrix, real: isReal }, k) => {
      expectImage(form, matrix, form);
      expect(same(matrix, mapMatrix(matrix, conjugate))).toBe(isReal);
      expect(elements.slice(0, k).some((other) => same(other.matrix, matrix))).toBe(false);
      const product = multiplyMatrices(balls, matrix, elements[(7 * k + 5) % order].matrix);
      expect(elements.some((other) => same(other.matrix, product))).toBe(true);
    });
  });
});

describe.each(CLASSES)('the group of class %i', (cubicClass, text) => {
  test('fixes the cubic in any coordinates', () => {
    fc.assert(
      fc.property(invertibleMatrix, (change) => {
        const f = disguise(text, change);
        const { elements, generators } = cubicSymmetries(f, { digits: 30 });
        const members = generators.map((generator) =>
          member(generator, balls.fromRational(rational(-5n, 3n))),
        );
        const form = enclose(f);
        for (const matrix of [...members, ...(elements ?? []).map((element) => element.matrix)]) {
          expectImage(form, matrix, form);
        }
      }),
      { numRuns: FEW.numRuns / 2 },
    );
  });

  test('has the dimension of Theorem 5, and a Lie algebra that fixes the cubic to first order', () => {
    const f = disguise(text, MIXING);
    const { dimension, lieAlgebra, generators } = cubicSymmetries(f);
    expect(dimension).toBe([0, 0, 0, 1, 0, 2, 1, 2, 3, 4, 6][cubicClass - 1]);
    expect(dimension).toBe(classifyCubic(f).symmetryDimension);
    expect(generators.filter(({ terms }) => terms.some((term) => term.power !== 0))).toHaveLength(
      dimension,
    );
    const polynomials = polynomialRing(rationals);
    for (const x of lieAlgebra) {
      const flow = x.map((row, i) =>
        row.map((c, j) => univariate(rationals, [BigInt(i === j), c].map(rationals.fromInteger))),
      );
      const image = transformForm(
        polynomials,
        mapForm(f, (c) => univariate(rationals, [c])),
        flow,
      );
      expect(image.coefficients.every((c) => rationals.isZero(c[1] ?? rationals.zero))).toBe(true);
    }
  });
});

test('Example 2: the two families that fix z(x² + yz)', () => {
  const [shear, torus] = cubicSymmetries('z(x^2+yz)').generators.map((family) =>
    member(family, balls.fromInteger(2)),
  );
  expect(
    same(
      shear,
      mapMatrix(
        [
          [1, 0, 2],
          [-4, 1, -4],
          [0, 0, 1],
        ],
        balls.fromInteger,
      ),
    ),
  ).toBe(true);
  expect(
    same(
      torus,
      mapMatrix(
        [
          [2, 0, 0],
          [0, 16, 0],
          [0, 0, 0.25],
        ],
        (c) => ballFromDoubles(c),
      ),
    ),
  ).toBe(true);
});

test('Corollary 1: the symmetries of determinant 1 tell how the cubic factors', () => {
  for (const text of CANONICAL) {
    const f = disguise(text, MIXING);
    const { lines } = classifyCubic(f);
    const hasMultipleLine = lines.some(({ multiplicity }) => multiplicity > 1);
    const { unimodularDimension } = cubicSymmetries(f);
    if (hasMultipleLine) expect(unimodularDimension).toBeGreaterThan(2);
    else expect(unimodularDimension).toBe({ 0: 0, 1: 1, 3: 2 }[lines.length]);
  }
});
