import { determinant, formatRational, integers } from '@hesse/arith';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { macaulayResultant } from '../../src/index.js';
import { failure, XYZ } from '../support.js';

const resultant = (system) =>
  formatRational(macaulayResultant(system, { variables: XYZ }).resultant);

test('the resultant of products of linear forms is the product of determinants', () => {
  const line = fc.array(fc.bigInt(-2n, 2n), { minLength: 3, maxLength: 3 });
  const lines = fc.array(line, { minLength: 1, maxLength: 3 });
  const text = (factors) => factors.map(([a, b, c]) => `((${a})*x+(${b})*y+(${c})*z)`).join('*');
  fc.assert(
    fc.property(lines, lines, lines, (f, g, h) => {
      const determinants = f.flatMap((a) =>
        g.flatMap((b) => h.map((c) => determinant(integers, [a, b, c]))),
      );
      expect(resultant([f, g, h].map(text))).toBe(`${determinants.reduce((a, b) => a * b)}`);
    }),
  );
});

test('normalisation, fractions, constants and a vanishing extraneous minor', () => {
  expect(resultant('x^2/3, y^3, z')).toBe('1/27');
  expect(resultant('y^3, x^3, z^3')).toBe('-1');
  expect(resultant('2, y^2, z^3')).toBe('64');
  expect(resultant('x^2+y*z, y^2+x*z, z^2+x*y')).toBe('8');
  expect(failure(() => resultant('x, y'))).toBe('not-square');
  expect(failure(() => resultant('x, y, z-1'))).toBe('not-homogeneous');
});
