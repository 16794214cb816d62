import { formatPolynomial } from '@hesse/poly';
import { expect, test } from 'vitest';
import {
  classifyPencil,
  cone,
  cylinder,
  ellipsoid,
  pencilType,
  plane,
  sphere,
} from '../../src/index.js';

const understood = (quadric) => formatPolynomial(classifyPencil(quadric, '0').input.s.polynomial);
const MATRIX = [
  [1, 0, 0, -1],
  [0, 1, 0, 0],
  [0, 0, 1, 0],
  [-1, 0, 0, -3],
];

test('a sphere reads alike in every spelling', () => {
  const spellings = [
    '(x-1)^2+y^2+z^2=4',
    'x^2-2xw+y^2+z^2-3w^2',
    [1, 0, 0, -2, 1, 0, 0, 1, 0, -3],
    MATRIX,
    sphere([1, 0, 0], 2),
  ];
  expect(new Set(spellings.map(understood))).toEqual(new Set(['x^2-2*x*w+y^2+z^2-3*w^2']));
});

test.each([
  [cylinder([0, 0, 7], [0, 0, 5], 2), 'x^2+y^2=4'],
  [cone([0, 0, 1], [0, 0, -3], '1/2'), 'x^2+y^2=(z-1)^2/4'],
  [ellipsoid([0, 0, 0], [1, 2, 3]), 'x^2+y^2/4+z^2/9=1'],
  [plane([1, 0, 0], [2, 0, 1]), '2x+z=2'],
])('shape %# has its equation', (shape, equation) => {
  expect(understood(shape)).toBe(understood(equation));
});

test('a double is its exact value: 0.1 + 0.2 is not 0.3', () => {
  const type = (a, b, distance) =>
    pencilType(sphere([0, 0, 0], a), sphere([distance, 0, 0], b)).realType;
  expect([type('0.1', '0.2', '0.3'), type(0.1, 0.2, 0.3)]).toEqual(['point', 'conic']);
});

test.each([
  ['x^3+y^2=1', 'wrong-degree'],
  [MATRIX.with(0, [1, 2, 0, -1]), 'not-symmetric'],
  [MATRIX.with(0, [NaN, 0, 0, -1]), 'not-finite'],
  [MATRIX.with(0, [Infinity, 0, 0, -1]), 'not-finite'],
  ['NaN*x^2+y^2=1', 'not-finite'],
  [MATRIX.slice(1), 'wrong-length'],
  [[1, 2, 3], 'wrong-length'],
])('bad input %# is refused as its fault says', (quadric, code) => {
  expect(() => pencilType(quadric, MATRIX)).toThrow(expect.objectContaining({ code }));
});

test('a shape needs a direction and a positive radius', () => {
  expect(() => cylinder([0, 0, 0], [0, 0, 0], 1)).toThrow(/axis must not be zero/);
  expect(() => sphere([0, 0, 0], -1)).toThrow(/positive radius/);
});
