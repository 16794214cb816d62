import { cross, formatRational, isExactZero, mayBeEqual } from '@hesse/arith/internal';
import { hessian } from '@hesse/invariants';
import { evaluateForm, formatPolynomial, gradient, parsePolynomial } from '@hesse/poly/internal';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { classifyCubic, cubicClass } from '../../src/index.js';
import {
  balls,
  CLASSES,
  disguise,
  enclose,
  FEW,
  GENERAL,
  invertibleMatrix,
  MIXING,
} from '../support.js';

const vanishes = (form, point) =>
  mayBeEqual(balls, [evaluateForm(balls, form, point)], [balls.zero]);
const countReal = (items) => items.filter(({ real }) => real).length;

describe('the class', () => {
  test.each(CLASSES)('%i is kept by any change of variables', (expected, f) => {
    fc.assert(
      fc.property(invertibleMatrix, (matrix) => {
        expect(cubicClass(disguise(f, matrix))).toBe(expected);
      }),
    );
  });

  test('sees a node or a special j that is missed by 10^-80', () => {
    const near = [
      'y^2=x^3+x^2+1e-80',
      'y^2=x^3+x+1e-80',
      'y^2=x^3+1e-80x+1',
      'xyz+1e-80(x^3+y^3+z^3)',
    ];
    expect(near.map(cubicClass)).toEqual([1, 1, 1, 1]);
  });

  test.each([
    ['0', 'zero-polynomial'],
    ['x^4+y^4+z^4', 'wrong-degree'],
    ['x^2+y^2=1', 'wrong-degree'],
    ['x^3+y^3+z^3+1', 'not-homogeneous'],
    ['x^3+y^3+z^3+w^3', 'too-many-variables'],
  ])('of %s is refused as %s', (f, code) => {
    expect(() => classifyCubic(f)).toThrow(expect.objectContaining({ code }));
  });
});

describe('the invariants', () => {
  test('of the elliptic curve 37a1 are those of the tables', () => {
    const { c4, c6, discriminant, j, weierstrass, aCubed } = classifyCubic('y^2 + y = x^3 - x');
    expect([c4, c6, discriminant, j, aCubed].map(formatRational)).toEqual([
      '48',
      '-216',
      '37',
      '110592/37',
      '-16',
    ]);
    expect(formatPolynomial(weierstrass)).toBe('x^3-x*z^2-y^2*z+1/4*z^3');
  });

  test('have degrees 4 and 6 in the coefficients', () => {
    const { c4, c6 } = classifyCubic('xyz/2');
    expect([c4, c6].map(formatRational)).toEqual(['1/16', '-1/64']);
  });
});

describe('the real type and the special points', () => {
  // The counts are [all, real] of the singular points, the flexes and the lines.
  test.each([
    ['y^2=x^3-x', 'two-components', [0, 0], [9, 3], [0, 0]],
    ['x^3+y^3+z^3', 'one-component', [0, 0], [9, 3], [0, 0]],
    [GENERAL, 'one-component', [0, 0], [9, 3], [0, 0]],
    ['y^2=x^3', 'cusp', [1, 1], [1, 1], [0, 0]],
    ['y^2=x^3+x^2', 'crunode', [1, 1], [3, 1], [0, 0]],
    ['y^2=x^3-x^2', 'acnode', [1, 1], [3, 3], [0, 0]],
    ['z(x^2+yz)', 'conic-tangent', [1, 1], [0, 0], [1, 1]],
    ['z(x^2-2y^2+z^2)', 'conic-secant', [2, 2], [0, 0], [1, 1]],
    ['z(xy+z^2)', 'conic-secant', [2, 2], [0, 0], [1, 1]],
    ['z(x^2+y^2-z^2)', 'conic-disjoint-line', [2, 0], [0, 0], [1, 1]],
    ['-z(x^2+y^2+z^2)', 'empty-conic-line', [2, 0], [0, 0], [1, 1]],
    ['z(x^2-2y^2)', 'three-real-lines', [3, 3], [0, 0], [3, 3]],
    ['x^3+2y^3+4z^3-6xyz', 'one-real-line', [3, 1], [0, 0], [3, 1]],
    ['x^3-3xy^2+y^3', 'three-real-lines', [1, 1], [0, 0], [3, 3]],
    ['x(x^2+y^2)', 'one-real-line', [1, 1], [0, 0], [3, 1]],
    ['x^2y', 'double-line', [0, 0], [0, 0], [2, 2]],
    ['2x^3', 'triple-line', [0, 0], [0, 0], [1, 1]],
  ])('%s is %s', (text, realType, ...counts) => {
    for (const f of [text, disguise(text, MIXING)]) {
      const result = classifyCubic(f);
      const { singularPoints, flexes, lines } = result;
      expect(result.realType).toBe(realType);
      expect(
        [singularPoints, flexes, lines].map((items) => [items.length, countReal(items)]),
      ).toEqual(counts);

      const form = enclose(f);
      for (const { point } of singularPoints) {
        expect(gradient(balls, form).every((partial) => vanishes(partial, point))).toBe(true);
      }
      for (const { point } of flexes) {
        expect([form, hessian(balls, form)].every((g) => vanishes(g, point))).toBe(true);
      }
      for (const { line } of lines) {
        const points = [1, 2, 3, 4].map((k) =>
          cross(balls, line, [k, k * k, 7].map(balls.fromInteger)),
        );
        expect(points.every((point) => vanishes(form, point))).toBe(true);
      }
      const points = [...singularPoints, ...flexes];
      points.forEach(({ point, real }, k) => {
        expect(point.every((c) => c.real)).toBe(real);
        expect(points.slice(0, k).some((other) => mayBeEqual(balls, point, other.point))).toBe(
          false,
        );
      });
    }
  });

  test('a rational point is given exactly, and a zero coordinate is exactly zero', () => {
    expect(classifyCubic('(y-2)^2 = (x-1/3)^2 (x+1)').singularPoints[0].rational).toEqual([
      1n,
      6n,
      3n,
    ]);
    const { flexes } = classifyCubic('x^3+y^3+z^3');
    expect(flexes.map(({ degree }) => degree)).toEqual([1, 1, 1, 2, 2, 2, 2, 2, 2]);
    expect(flexes.every(({ point }) => point.some(isExactZero))).toBe(true);
  });

  test.each(CLASSES)('the factors of class %i multiply to the cubic', (_, text) => {
    fc.assert(
      fc.property(invertibleMatrix, (matrix) => {
        const { unit, factors, input } = classifyCubic(disguise(text, matrix));
        const powers = factors.map(
          ({ factor, multiplicity }) => `(${formatPolynomial(factor)})^${multiplicity}`,
        );
        const expanded = parsePolynomial([`(${formatRational(unit)})`, ...powers].join('*'));
        expect(formatPolynomial(expanded)).toBe(formatPolynomial(input.polynomial));
      }),
      FEW,
    );
  });
});
