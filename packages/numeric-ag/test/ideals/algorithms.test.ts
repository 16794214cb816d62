import { integerKernel, rationalToNumber } from '@hesse/arith/internal';
import { groebnerBasis, hilbert, hilbertFunction } from '@hesse/elimination/internal';
import { formatPolynomial } from '@hesse/poly';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  constructLines,
  idealOfLines,
  intersectNumerically,
  macaulayArray,
  numericalEchelonForm,
  numericalHilbertFunction,
  numericalHilbertSeries,
} from '../../src/index.js';

const EXAMPLE_ONE = ['2*x^2*w-x*w^2-x^3+z^3', 'x*w-y*w-x^2+x*y+z^2', 'x*y^2*z-x^2*z*w+x^3*z'];
const failure = (code) => expect.objectContaining({ code });

test("Dayton's Example 1", () => {
  const variables = ['z', 'y', 'x', 'w'];
  expect(numericalHilbertFunction(EXAMPLE_ONE, 6).values).toEqual([1, 4, 9, 15, 20, 23, 24]);
  const bounds = [4, 5, 6].map((degree) =>
    numericalHilbertSeries(EXAMPLE_ONE, { variables, degree }),
  );
  expect(bounds.map(({ polynomial }) => formatPolynomial(polynomial))).toEqual([
    '5*d',
    '3*d+8',
    'd+18',
  ]);
  expect(bounds[0].complete).toBe(false);
  const { polynomial, complete } = numericalHilbertSeries(EXAMPLE_ONE);
  expect([formatPolynomial(polynomial), complete]).toEqual(['d+18', true]);
});

test('a complete series is that of a Gröbner basis', () => {
  const variable = fc.constantFrom('x', 'y', 'z', 'w');
  const term = fc
    .tuple(fc.integer({ min: 1, max: 3 }), variable, variable)
    .map((parts) => parts.join('*'));
  const quadric = fc.array(term, { minLength: 1, maxLength: 3 }).map((terms) => terms.join('-'));
  const variables = ['x', 'y', 'z', 'w'];
  fc.assert(
    fc.property(fc.array(quadric, { minLength: 1, maxLength: 4 }), (generators) => {
      const { series, complete } = numericalHilbertSeries(generators, { variables });
      expect(complete).toBe(true);
      expect(hilbertFunction(series, 12)).toEqual(
        hilbert(generators, { variables, to: 12 }).function,
      );
    }),
  );
});

test('rounded generators keep the Hilbert function that exact arithmetic loses', () => {
  const minors = [
    'x*z-0.333333333333333*y^2',
    'x*w-0.142857142857143*y*z',
    'y*w-0.428571428571429*z^2',
  ];
  expect(numericalHilbertFunction(minors, 5).values).toEqual([1, 4, 7, 10, 13, 16]);
  expect(hilbert(minors, { to: 3 }).function[3]).toBeLessThan(10n);
});

test('the echelon form of quadrics is the start of their reduced Gröbner basis', () => {
  const quadrics = ['3*x^2+x*y-z^2', 'x^2+2*y^2+5*y*z', 'x*y-7*x*z+y^2'];
  const { forms, leadingMonomials } = numericalEchelonForm(quadrics, 2);
  const { basis, leadingMonomials: leading } = groebnerBasis(quadrics);
  expect(forms).toHaveLength(3);
  forms.forEach(({ terms }, k) => {
    const exact = basis[leading.findIndex((m) => m.join() === leadingMonomials[k].join())].terms;
    const at = (f, m) =>
      rationalToNumber(f.find(({ exponents }) => exponents.join() === m.join()).coefficient);
    for (const { exponents } of exact)
      expect(at(terms, exponents)).toBeCloseTo(
        at(exact, exponents) / at(exact, leadingMonomials[k]),
        12,
      );
  });
});

test('a block of the Macaulay array has a row for each multiple', () => {
  const { rows, columns } = macaulayArray(EXAMPLE_ONE, 4);
  expect([rows.length, columns.length]).toEqual([4 + 10 + 1, 35]);
});

test.each(['2-4', '2-7', 'hyperboloid-4x0', 'double-three-P3', 'double-five-on-cubic'])(
  'intersecting the ideals of %s stops by Theorem 1 with all generators',
  (name) => {
    const lines = constructLines(name);
    const ideals = lines.map((line) =>
      integerKernel(line).map((plane) =>
        plane.map((c, k) => `(${Number(c)})*${'xyzw'[k]}`).join('+'),
      ),
    );
    const { generatorDegrees, incidence } = idealOfLines(lines);
    const configuration = { lines: lines.length, meetings: incidence.length };
    const { generators, complete } = intersectNumerically(ideals, { configuration });
    expect(complete).toBe(true);
    expect(generators.map(({ terms }) => terms[0].exponents.reduce((a, b) => a + b))).toEqual(
      generatorDegrees,
    );
  },
);

test('any homogeneous ideals are intersected up to a degree', () => {
  const { hilbertFunction, generators, complete } = intersectNumerically(
    ['x^2+y^2-0.5*z^2', 'x, y'],
    { to: 4 },
  );
  expect([hilbertFunction, generators.length, complete]).toEqual([[1, 3, 6, 8, 10], 2, false]);
});

test('bad input is refused', () => {
  expect(() => numericalHilbertFunction('x^2-y', 3)).toThrow(failure('not-homogeneous'));
  expect(() => numericalHilbertFunction('x*y-z*w', 500)).toThrow(failure('degree-limit'));
  expect(() => intersectNumerically(['x', 'y'], {})).toThrow(failure('bad-degree'));
  const configuration = { lines: 2, meetings: 1 };
  expect(() => intersectNumerically(['x, y', 'z, w'], { configuration })).toThrow(
    failure('bad-lines'),
  );
});
