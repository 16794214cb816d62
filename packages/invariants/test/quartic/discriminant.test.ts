import { formatRational } from '@hesse/arith';
import { expect, test } from 'vitest';
import { quarticDiscriminant } from '../../src/index.js';

test.each([
  ['x^4+y^4+z^4', `${-(2n ** 40n)}`],
  ['x^3y+y^3z+z^3x', `${-(7n ** 7n)}`],
  ['(x^3y+y^3z+z^3x)/7', `-1/${7n ** 20n}`],
  ['x^2y^2+y^2z^2+z^2x^2', '0'],
])('the discriminant of %s is %s', (f, value) => {
  expect(formatRational(quarticDiscriminant(f))).toBe(value);
});
