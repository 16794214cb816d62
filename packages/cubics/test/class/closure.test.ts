import { range, rationals } from '@hesse/arith/internal';
import { evaluateSparse, parsePolynomial, sparseRing } from '@hesse/poly/internal';
import { expect, test } from 'vitest';
import { classifyCubic, cubicClass } from '../../src/index.js';
import { CANONICAL } from '../support.js';

const variables = ['x', 'y', 'z', 'e'];
const ring = sparseRing(rationals, 4);
const read = (text) => parsePolynomial(text, { variables }).terms;

/** The terms of least order in e after a substitution. A scalar matrix removes that power of e. */
function limit(f, images) {
  const terms = evaluateSparse(ring, read(f), images.split(',').map(read), ring.constant);
  const order = Math.min(...terms.map(({ exponents }) => exponents[3]));
  return {
    variables: variables.slice(0, 3),
    terms: terms
      .filter(({ exponents }) => exponents[3] === order)
      .map(({ exponents, coefficient }) => ({ exponents: exponents.slice(0, 3), coefficient })),
  };
}

// The first is (20) of Example 4, times e.
const STEPS = [
  [1, 4, 'e*x, y, e^3*z'],
  [2, 4, 'e*x, y, e^3*z'],
  [3, 4, 'e*x, y, e^3*z'],
  [5, 4, 'e*x, y, e^3*z'],
  [5, 7, 'e*x + e^2*y, e*x - e^2*y, z - 3(e*x + e^2*y)/4'],
  [4, 6, 'z + e*x, z + 3e*x/2 + e^2*y, z'],
  [7, 6, 'e*x, z + e^2*y, z', 'z(x^2+y^2-z^2)'],
  [7, 8, 'x, y, e*z'],
  [6, 9, 'x, e*z - y, y'],
  [8, 9, 'x, y, x + y + e*z'],
  [9, 10, 'x, e*y, z'],
  [10, 11, 'x, x + e*y, z'],
];

test.each(STEPS.map(([from, to, images, f = CANONICAL[from - 1]]) => [from, to, images, f]))(
  'class %i degenerates to class %i',
  (from, to, images, f) => {
    expect(cubicClass(f)).toBe(from);
    expect(cubicClass(limit(f, images))).toBe(to);
  },
);

test('the listed degenerations are the chains of those steps', () => {
  const below = (from) =>
    STEPS.filter(([start]) => start === from).flatMap(([, to]) => [to, ...below(to)]);
  for (const k of range(11)) {
    expect(new Set(classifyCubic(CANONICAL[k]).degenerations)).toEqual(new Set(below(k + 1)));
  }
});
